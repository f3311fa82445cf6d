/** A priority queue on a tree of counters. The handout says what you may use and what is graded. */
public class TreePriorityQueue<T> {
  // Keep a bin for each score, and a counter in each inner node of a binary tree above the bins.

  public TreePriorityQueue(int range) {}

  public void add(T item, int score) {
    throw new UnsupportedOperationException("not written yet");
  }

  public T removeMin() {
    throw new UnsupportedOperationException("not written yet");
  }
}
