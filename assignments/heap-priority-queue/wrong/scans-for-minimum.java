// expect: wrong-algorithm
// The items are in no order, so removeMin looks at them all.

public class HeapPriorityQueue<T> {
  private final Object[] items;
  private final int[] scores;
  private int size;

  public HeapPriorityQueue(int capacity) {
    items = new Object[capacity];
    scores = new int[capacity];
  }

  public synchronized void add(T item, int score) {
    items[size] = item;
    scores[size++] = score;
  }

  @SuppressWarnings("unchecked")
  public synchronized T removeMin() {
    if (size == 0) {
      return null;
    }
    int best = 0;
    for (int i = 1; i < size; i++) {
      if (scores[i] < scores[best]) {
        best = i;
      }
    }
    T item = (T) items[best];
    size--;
    items[best] = items[size];
    scores[best] = scores[size];
    return item;
  }
}
