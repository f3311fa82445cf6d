// expect: wrong-algorithm
// Items that collide pile up in one bucket, where they should move to a second place.
import java.util.ArrayList;
import java.util.List;

public class CuckooHashSet<T> {
  private List<List<T>> table = List.of(new ArrayList<>());
  private int size;

  public synchronized boolean add(T item) {
    if (contains(item)) {
      return false;
    }
    if (++size > table.size()) {
      List<List<T>> old = table;
      table = new ArrayList<>();
      while (table.size() < 2 * old.size()) {
        table.add(new ArrayList<>());
      }
      old.forEach(items -> items.forEach(moved -> bucket(moved).add(moved)));
    }
    return bucket(item).add(item);
  }

  public synchronized boolean remove(T item) {
    boolean removed = bucket(item).remove(item);
    size -= removed ? 1 : 0;
    return removed;
  }

  public synchronized boolean contains(T item) {
    return bucket(item).contains(item);
  }

  private List<T> bucket(T item) {
    return table.get(Math.floorMod(item.hashCode(), table.size()));
  }
}
