// expect: forbidden-api
// The JDK's HashSet is the set, and only the lock is new.
import java.util.HashSet;

public class CoarseHashSet<T> {
  private final HashSet<T> items = new HashSet<>();

  public synchronized boolean add(T item) {
    return !items.contains(item) && items.add(item);
  }

  public synchronized boolean remove(T item) {
    return items.remove(item);
  }

  public synchronized boolean contains(T item) {
    return items.contains(item);
  }
}
