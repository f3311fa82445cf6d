// expect: mutual-exclusion, data-race
// Only the guard is evaluated under the monitor.
import java.util.function.BooleanSupplier;

class Region {
  public void await(BooleanSupplier guard, Runnable body) throws InterruptedException {
    synchronized (this) {
      while (!guard.getAsBoolean()) {
        wait();
      }
    }
    try {
      body.run();
    } finally {
      synchronized (this) {
        notifyAll();
      }
    }
  }
}
