// expect: not-linearizable
// The lock is let go between choosing a bucket and using it. That shows only during a resize, which
// here first comes with the 81st item.
import java.util.ArrayList;
import java.util.List;

public class CoarseHashSet<T> {
  private static final int MAX_LOAD = 5;

  private List<List<T>> table;
  private int size;

  public CoarseHashSet() {
    table = emptyTable(16);
  }

  public synchronized boolean add(T item) {
    if (bucket(item).contains(item)) {
      return false;
    }
    bucket(item).add(item);
    size++;
    if (size > MAX_LOAD * table.size()) {
      grow();
    }
    return true;
  }

  public boolean remove(T item) {
    return removeFrom(bucket(item), item);
  }

  private synchronized boolean removeFrom(List<T> items, T item) {
    if (!items.remove(item)) {
      return false;
    }
    size--;
    return true;
  }

  public synchronized boolean contains(T item) {
    return bucket(item).contains(item);
  }

  private synchronized List<T> bucket(T item) {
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
