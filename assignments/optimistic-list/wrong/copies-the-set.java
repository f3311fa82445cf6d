// expect: too-coarse
// Every update copies the whole set, and all of them compete for one reference.
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReference;

public class OptimisticList<T> {
  private final AtomicReference<int[]> keys = new AtomicReference<>(new int[0]);

  public boolean add(T item) {
    return update(item.hashCode(), true);
  }

  public boolean remove(T item) {
    return update(item.hashCode(), false);
  }

  public boolean contains(T item) {
    return Arrays.binarySearch(keys.get(), item.hashCode()) >= 0;
  }

  private boolean update(int key, boolean adds) {
    while (true) {
      int[] old = keys.get();
      int at = Arrays.binarySearch(old, key);
      if (at >= 0 == adds) {
        return false;
      }
      int[] copy = Arrays.copyOf(old, old.length + (adds ? 1 : -1));
      if (adds) {
        System.arraycopy(old, ~at, copy, ~at + 1, old.length - ~at);
        copy[~at] = key;
      } else {
        System.arraycopy(old, at + 1, copy, at, copy.length - at);
      }
      if (keys.compareAndSet(old, copy)) {
        return true;
      }
    }
  }
}
