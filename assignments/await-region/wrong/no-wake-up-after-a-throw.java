// expect: deadlock
// A body that throws wakes nobody, although it may have made a guard true.
import java.util.function.BooleanSupplier;

class Region {
  public synchronized void await(BooleanSupplier guard, Runnable body) throws InterruptedException {
    while (!guard.getAsBoolean()) {
      wait();
    }
    body.run();
    notifyAll();
  }
}
