/** A counting semaphore. The handout says what you may use and what is graded. */
public class CountingSemaphore {
  // Decide what state the monitor guards, when a caller must wait, and who must be woken.

  public CountingSemaphore(int permits) {
    throw new UnsupportedOperationException("not written yet");
  }

  public void acquire() throws InterruptedException {
    throw new UnsupportedOperationException("not written yet");
  }

  public void release() {
    throw new UnsupportedOperationException("not written yet");
  }
}
