// expect: wrong-result
// A woken thread does not evaluate its guard again.
import java.util.function.BooleanSupplier;

class Region {
  public synchronized void await(BooleanSupplier guard, Runnable body) throws InterruptedException {
    if (!guard.getAsBoolean()) {
      wait();
    }
    try {
      body.run();
    } finally {
      notifyAll();
    }
  }
}
