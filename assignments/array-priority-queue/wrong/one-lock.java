// expect: too-coarse
// One lock guards all the bins.
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

public class ArrayPriorityQueue<T> {
  private static final class Bin<T> {
    private final Deque<T> items = new ArrayDeque<>();

    void put(T item) {
      items.push(item);
    }

    /** Any of its items, or null if it has none. */
    T take() {
      return items.poll();
    }
  }

  private final List<Bin<T>> bins = new ArrayList<>();

  public ArrayPriorityQueue(int range) {
    while (bins.size() < range) {
      bins.add(new Bin<>());
    }
  }

  public synchronized void add(T item, int score) {
    bins.get(score).put(item);
  }

  /** An item from the first bin that has one, or null. */
  public synchronized T removeMin() {
    for (Bin<T> bin : bins) {
      T item = bin.take();
      if (item != null) {
        return item;
      }
    }
    return null;
  }
}
