/** A lock-free queue that reuses its nodes. The handout says what you may use and what is graded. */
public class RecyclingQueue<T> {
  // The ends and the links must be safe from ABA, and spent nodes need somewhere to wait.

  public void enq(T item) {
    throw new UnsupportedOperationException("not written yet");
  }

  public T deq() {
    throw new UnsupportedOperationException("not written yet");
  }
}
