/** A counting semaphore. The handout says what you may use and what is graded. */
public class CountingSemaphore {
  private final BinarySemaphore mutex = new BinarySemaphore(1);

  public CountingSemaphore(int permits) {
    // What does the mutex guard, and where does a thread wait for a permit?
  }

  public void acquire() {
    throw new UnsupportedOperationException("not written yet");
  }

  public void release() {
    throw new UnsupportedOperationException("not written yet");
  }
}
