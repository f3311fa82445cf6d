/** A priority queue on an array of bins. The handout says what you may use and what is graded. */
public class ArrayPriorityQueue<T> {
  // Keep a bin for each score from 0 to range - 1. removeMin returns null when it finds no item.

  public ArrayPriorityQueue(int range) {}

  public void add(T item, int score) {
    throw new UnsupportedOperationException("not written yet");
  }

  public T removeMin() {
    throw new UnsupportedOperationException("not written yet");
  }
}
