/** A dual queue. The handout says what you may use and what is graded. */
public class DualQueue<T> {
  // A node holds an item or a reservation. deq waits while the queue is empty.

  public void enq(T item) {
    throw new UnsupportedOperationException("not written yet");
  }

  public T deq() {
    throw new UnsupportedOperationException("not written yet");
  }
}
