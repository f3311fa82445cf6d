/** A bounded buffer from transactions. The handout says what you may use and what is graded. */
public class StmBuffer<T> {
  public StmBuffer(int capacity) {
    // Keep everything that changes in a Stm.Ref.
  }

  public void put(T item) {
    throw new UnsupportedOperationException("not written yet");
  }

  public T take() {
    throw new UnsupportedOperationException("not written yet");
  }
}
