// expect: wrong-algorithm
// There is no tree: a removal tries one bin after the other.
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

public class TreePriorityQueue<T> {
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

  public TreePriorityQueue(int range) {
    while (bins.size() < range) {
      bins.add(new Bin<>());
    }
  }

  public void add(T item, int score) {
    bins.get(score).put(item);
  }

  /** An item from the first bin that has one, or null. */
  public T removeMin() {
    for (Bin<T> bin : bins) {
      T item = bin.take();
      if (item != null) {
        return item;
      }
    }
    return null;
  }
}
