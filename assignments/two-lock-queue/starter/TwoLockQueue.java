/** A queue with two locks. The handout says what you may use and what is graded. */
public class TwoLockQueue<T> {
  // The queue needs a sentinel node, a head and a tail, and a lock for each end.

  public void enq(T item) {
    throw new UnsupportedOperationException("not written yet");
  }

  public T deq() {
    throw new UnsupportedOperationException("not written yet");
  }
}
