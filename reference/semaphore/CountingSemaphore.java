/**
 * A counting semaphore, as a monitor.
 *
 * <p>Callers: any threads. Progress: no thread sleeps on while a permit stays free; a newcomer may
 * overtake a waiter. Ordering: this object's monitor guards {@code free}, and so each release
 * happens before every later acquire.
 */
public class CountingSemaphore {
  private int free;

  public CountingSemaphore(int permits) {
    free = permits;
  }

  public synchronized void acquire() throws InterruptedException {
    // A wake-up proves nothing: it may be spurious, or a newcomer may have taken the permit.
    while (free == 0) {
      wait();
    }
    free--;
  }

  public synchronized void release() {
    free++;
    // All waiters want the same thing, so one wake-up for each permit is enough.
    notify();
  }
}
