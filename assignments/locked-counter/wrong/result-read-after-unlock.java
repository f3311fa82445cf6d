// expect: not-linearizable
// The result is worked out after the lock has gone, when another increment may have come.

public class LockedCounter {
  private volatile int count;

  public int getAndIncrement() {
    synchronized (this) {
      count++;
    }
    return count - 1;
  }

  public synchronized int get() {
    return count;
  }
}
