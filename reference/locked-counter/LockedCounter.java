/**
 * A counter guarded by its own monitor.
 *
 * <p>Callers: any threads. Progress: deadlock-free. Ordering: every access is inside the monitor.
 */
public class LockedCounter {
  private int count;

  public synchronized int getAndIncrement() {
    return count++;
  }

  public synchronized int get() {
    return count;
  }
}
