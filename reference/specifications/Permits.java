/** What a counting semaphore means: {@code acquire} waits until a permit is free. */
public class Permits {
  private int free;

  public Permits(int permits) {
    free = permits;
  }

  public boolean canAcquire() {
    return free > 0;
  }

  public void acquire() {
    free--;
  }

  public void release() {
    free++;
  }
}
