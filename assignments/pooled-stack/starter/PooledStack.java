/** A lock-free stack that reuses its nodes. The handout says what you may use and what is graded.
*/
public class PooledStack<T> {
  // The stack needs a top that is safe from ABA, and somewhere to keep popped nodes.

  public void push(T item) {
    throw new UnsupportedOperationException("not written yet");
  }

  public T pop() {
    throw new UnsupportedOperationException("not written yet");
  }
}
