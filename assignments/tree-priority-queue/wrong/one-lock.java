// expect: too-coarse
// One lock guards the whole tree.
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.atomic.AtomicIntegerArray;

public class TreePriorityQueue<T> {
  private static final int ROOT = 1;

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

  private final int range;
  private final List<Bin<T>> bins = new ArrayList<>();

  /** The unclaimed items to the left of each node. The children of node i are 2i and 2i + 1. */
  private final AtomicIntegerArray onTheLeft;

  public TreePriorityQueue(int range) {
    this.range = range;
    onTheLeft = new AtomicIntegerArray(range);
    while (bins.size() < range) {
      bins.add(new Bin<>());
    }
  }

  public synchronized void add(T item, int score) {
    bins.get(score).put(item);
    for (int node = range + score; node != ROOT; node /= 2) {
      if (node % 2 == 0) {
        onTheLeft.incrementAndGet(node / 2);
      }
    }
  }

  /** An item from the bin that the counters lead to, or null. */
  public synchronized T removeMin() {
    int node = ROOT;
    while (node < range) {
      node = claim(node) ? 2 * node : 2 * node + 1;
    }
    return bins.get(node - range).take();
  }

  private boolean claim(int node) {
    int count;
    do {
      count = onTheLeft.get(node);
    } while (count > 0 && !onTheLeft.compareAndSet(node, count, count - 1));
    return count > 0;
  }
}
