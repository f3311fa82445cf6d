// expect: wrong-result
// The monitor is released between guard and body, so another body can make the guard false.
import java.util.function.BooleanSupplier;

class Region {
  public void await(BooleanSupplier guard, Runnable body) throws InterruptedException {
    synchronized (this) {
      while (!guard.getAsBoolean()) {
        wait();
      }
    }
    synchronized (this) {
      try {
        body.run();
      } finally {
        notifyAll();
      }
    }
  }
}
