// expect: too-coarse
// Searches take no lock, but every update holds the same one.
import java.util.Arrays;

public class LazySkipList<T> {
  private volatile int[] keys = {};

  public synchronized boolean add(T item) {
    int[] old = keys;
    int at = ~Arrays.binarySearch(old, item.hashCode());
    if (at >= 0) {
      int[] copy = Arrays.copyOf(old, old.length + 1);
      System.arraycopy(old, at, copy, at + 1, old.length - at);
      copy[at] = item.hashCode();
      keys = copy;
    }
    return at >= 0;
  }

  public synchronized boolean remove(T item) {
    int[] old = keys;
    int at = Arrays.binarySearch(old, item.hashCode());
    if (at >= 0) {
      int[] copy = Arrays.copyOf(old, old.length - 1);
      System.arraycopy(old, at + 1, copy, at, copy.length - at);
      keys = copy;
    }
    return at >= 0;
  }

  public boolean contains(T item) {
    return Arrays.binarySearch(keys, item.hashCode()) >= 0;
  }
}
