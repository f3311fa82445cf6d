/** A bounded buffer that spins. The handout says what you may use and what is graded. */
public class SpinBuffer<T> {
  public SpinBuffer(int capacity) {
    // How does a thread claim a slot, and how does the other side learn that the slot is ready?
  }

  public void put(T item) {
    throw new UnsupportedOperationException("not written yet");
  }

  public T take() {
    throw new UnsupportedOperationException("not written yet");
  }
}
