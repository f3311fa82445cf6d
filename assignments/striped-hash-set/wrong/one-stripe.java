// expect: too-coarse
// All buckets share one lock.
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

public class StripedHashSet<T> {
  private static final int MAX_LOAD = 2;

  private final Object[] locks;
  private final AtomicInteger size = new AtomicInteger();
  private List<List<T>> table;

  public StripedHashSet(int capacity) {
    table = emptyTable(capacity);
    locks = new Object[capacity];
    for (int i = 0; i < capacity; i++) {
      locks[i] = new Object();
    }
  }

  public boolean add(T item) {
    boolean crowded;
    synchronized (lockFor(item)) {
      if (bucket(item).contains(item)) {
        return false;
      }
      bucket(item).add(item);
      size.incrementAndGet();
      crowded = isCrowded();
    }
    if (crowded) {
      lockAndGrow(0);
    }
    return true;
  }

  public boolean remove(T item) {
    synchronized (lockFor(item)) {
      if (!bucket(item).remove(item)) {
        return false;
      }
      size.decrementAndGet();
      return true;
    }
  }

  public boolean contains(T item) {
    synchronized (lockFor(item)) {
      return bucket(item).contains(item);
    }
  }

  private Object lockFor(T item) {
    return locks[0];
  }

  private boolean isCrowded() {
    return size.get() > MAX_LOAD * table.size();
  }

  private void lockAndGrow(int stripe) {
    if (stripe < locks.length) {
      synchronized (locks[stripe]) {
        lockAndGrow(stripe + 1);
      }
    } else if (isCrowded()) {
      grow();
    }
  }

  private List<T> bucket(T item) {
    return table.get(Math.floorMod(item.hashCode(), table.size()));
  }

  private void grow() {
    List<List<T>> old = table;
    table = emptyTable(2 * old.size());
    for (List<T> items : old) {
      for (T item : items) {
        bucket(item).add(item);
      }
    }
  }

  private List<List<T>> emptyTable(int buckets) {
    List<List<T>> empty = new ArrayList<>();
    while (empty.size() < buckets) {
      empty.add(new ArrayList<>());
    }
    return empty;
  }
}
