/** The Michael-Scott queue. The handout says what you may use and what is graded. */
public class MsQueue<T> {
  // You need a node class, a sentinel and two ends. deq returns null when the queue is empty.

  public void enq(T item) {
    throw new UnsupportedOperationException("not written yet");
  }

  public T deq() {
    throw new UnsupportedOperationException("not written yet");
  }
}
