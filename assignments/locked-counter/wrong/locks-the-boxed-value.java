// expect: data-race
// The lock is the Integer itself, which each increment replaces.

public class LockedCounter {
  private Integer count = 0;

  public int getAndIncrement() {
    synchronized (count) {
      return count++;
    }
  }

  public int get() {
    synchronized (count) {
      return count;
    }
  }
}
