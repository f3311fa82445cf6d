/** A priority queue on a skip list. The handout says what you may use and what is graded. */
public class SkipPriorityQueue<T> {
  // You need a lock-free skip list in the order of the scores, and a way to claim a node.

  public void add(T item, int score) {
    throw new UnsupportedOperationException("not written yet");
  }

  public T removeMin() {
    throw new UnsupportedOperationException("not written yet");
  }
}
