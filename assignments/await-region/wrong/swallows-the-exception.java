// expect: wrong-result
// The caller never learns that its body threw.
import java.util.function.BooleanSupplier;

class Region {
  public synchronized void await(BooleanSupplier guard, Runnable body) throws InterruptedException {
    while (!guard.getAsBoolean()) {
      wait();
    }
    try {
      body.run();
    } catch (RuntimeException ignored) {
      return;
    } finally {
      notifyAll();
    }
  }
}
