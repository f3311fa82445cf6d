// expect: not-linearizable
// A volatile increment is still a read and a write.

public class LockedCounter {
  private volatile int count;

  public int getAndIncrement() {
    return count++;
  }

  public int get() {
    return count;
  }
}
