/** A bounded buffer from semaphores. The handout says what you may use and what is graded. */
public class SemaphoreBuffer<T> {
  // What do producers wait for, what do consumers wait for, and what must be done alone?

  public SemaphoreBuffer(int capacity) {
    // Set up your fields here.
  }

  public void put(T item) throws InterruptedException {
    throw new UnsupportedOperationException("not written yet");
  }

  public T take() throws InterruptedException {
    throw new UnsupportedOperationException("not written yet");
  }
}
