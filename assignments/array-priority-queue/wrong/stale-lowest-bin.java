// expect: not-linearizable
// A removal notes where it found its item, and so can hide a lower one that was added meanwhile.
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

public class ArrayPriorityQueue<T> {
  private static final class Bin<T> {
    private final Deque<T> items = new ArrayDeque<>();

    synchronized void put(T item) {
      items.push(item);
    }

    /** Any of its items, or null if it has none. */
    synchronized T take() {
      return items.poll();
    }
  }

  private final List<Bin<T>> bins = new ArrayList<>();
  private volatile int lowest;

  public ArrayPriorityQueue(int range) {
    while (bins.size() < range) {
      bins.add(new Bin<>());
    }
  }

  public void add(T item, int score) {
    bins.get(score).put(item);
    lowest = 0;
  }

  /** An item from the first bin that has one, or null. */
  public T removeMin() {
    for (int score = lowest; score < bins.size(); score++) {
      T item = bins.get(score).take();
      if (item != null) {
        lowest = score;
        return item;
      }
    }
    return null;
  }
}
