/** An elimination back-off stack. The handout says what you may use and what is graded. */
public class EliminationStack<T> {
  // You need a top, and an array of slots in which a push and a pop can meet.

  public void push(T item) {
    throw new UnsupportedOperationException("not written yet");
  }

  public T pop() {
    throw new UnsupportedOperationException("not written yet");
  }
}
