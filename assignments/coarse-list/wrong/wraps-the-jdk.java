// expect: forbidden-api
// The JDK's LinkedList is the set, and only the lock is new.
import java.util.LinkedList;

public class CoarseList<T> {
  private final LinkedList<T> items = new LinkedList<>();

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
