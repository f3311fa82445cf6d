/** A bounded buffer. The handout says what you may use and what is graded. */
public class BoundedBuffer<T> {
  // Decide where the items live, what each side waits for, and who must be woken.

  public BoundedBuffer(int capacity) {
    throw new UnsupportedOperationException("not written yet");
  }

  public void put(T item) throws InterruptedException {
    throw new UnsupportedOperationException("not written yet");
  }

  public T take() throws InterruptedException {
    throw new UnsupportedOperationException("not written yet");
  }
}
