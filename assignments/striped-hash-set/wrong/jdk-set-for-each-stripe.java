// expect: forbidden-api
// Each stripe is one of the JDK's sets, which does all the resizing.
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

public class StripedHashSet<T> {
  private final List<Set<T>> stripes = Stream.<Set<T>>generate(HashSet::new).limit(16).toList();

  public boolean add(T item) {
    synchronized (stripe(item)) {
      return stripe(item).add(item);
    }
  }

  public boolean remove(T item) {
    synchronized (stripe(item)) {
      return stripe(item).remove(item);
    }
  }

  public boolean contains(T item) {
    synchronized (stripe(item)) {
      return stripe(item).contains(item);
    }
  }

  private Set<T> stripe(T item) {
    return stripes.get(item.hashCode() & 15);
  }
}
