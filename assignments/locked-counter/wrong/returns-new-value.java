// expect: wrong-result
// The value from after the increment is returned.

public class LockedCounter {
  private int count;

  public synchronized int getAndIncrement() {
    return ++count;
  }

  public synchronized int get() {
    return count;
  }
}
