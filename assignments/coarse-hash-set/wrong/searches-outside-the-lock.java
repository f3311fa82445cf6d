// expect: data-race
// Only the choice of bucket is locked.
import java.util.ArrayList;
import java.util.List;

public class CoarseHashSet<T> {
  private static final int MAX_LOAD = 2;

  private List<List<T>> table;
  private int size;

  public CoarseHashSet(int capacity) {
    table = emptyTable(capacity);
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

  public synchronized boolean remove(T item) {
    if (!bucket(item).remove(item)) {
      return false;
    }
    size--;
    return true;
  }

  public boolean contains(T item) {
    List<T> items;
    synchronized (this) {
      items = bucket(item);
    }
    return items.contains(item);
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
