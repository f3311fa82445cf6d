import java.util.function.BooleanSupplier;

/**
 * A conditional critical region, as a monitor.
 *
 * <p>Callers: any threads. Progress: no thread sleeps on while its guard stays true; a newcomer may
 * overtake a waiter. Ordering: every guard and every body runs under this object's monitor.
 */
public class Region {
  public synchronized void await(BooleanSupplier guard, Runnable body) throws InterruptedException {
    while (!guard.getAsBoolean()) {
      wait();
    }
    try {
      body.run();
    } finally {
      // Any guard may be true now, even if the body got only half-way.
      notifyAll();
    }
  }
}
