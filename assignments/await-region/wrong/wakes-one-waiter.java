// expect: deadlock
// The one thread that is woken may have a false guard, while another has a true one.
import java.util.function.BooleanSupplier;

class Region {
  public synchronized void await(BooleanSupplier guard, Runnable body) throws InterruptedException {
    while (!guard.getAsBoolean()) {
      wait();
    }
    try {
      body.run();
    } finally {
      notify();
    }
  }
}
