import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * A set as a table of buckets, guarded by a fixed number of locks. The table's length is a multiple
 * of that number, so items that share a bucket share a lock.
 *
 * <p>Callers: any threads. Progress: a resize takes all locks in order, starting with none held.
 * Ordering: {@code table} is written under all locks, so any one of them is enough to read it.
 */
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
    return locks[Math.floorMod(item.hashCode(), locks.length)];
  }

  private boolean isCrowded() {
    return size.get() > MAX_LOAD * table.size();
  }

  // Asks again once it holds every lock, since another thread may have resized meanwhile.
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
