// expect: data-race
// The plain field is read without the lock.

public class LockedCounter {
  private int count;

  public synchronized int getAndIncrement() {
    return count++;
  }

  public int get() {
    return count;
  }
}
