/** Treiber's stack. The handout says what you may use and what is graded. */
public class TreiberStack<T> {
  // You need a node class and one atomic reference. pop returns null when the stack is empty.

  public void push(T item) {
    throw new UnsupportedOperationException("not written yet");
  }

  public T pop() {
    throw new UnsupportedOperationException("not written yet");
  }
}
