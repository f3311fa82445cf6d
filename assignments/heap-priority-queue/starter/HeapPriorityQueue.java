/** A priority queue on a heap. The handout says what you may use and what is graded. */
public class HeapPriorityQueue<T> {
  // Keep the items in an array, as a binary heap. removeMin returns null when there is none.

  public HeapPriorityQueue(int capacity) {}

  public void add(T item, int score) {
    throw new UnsupportedOperationException("not written yet");
  }

  public T removeMin() {
    throw new UnsupportedOperationException("not written yet");
  }
}
