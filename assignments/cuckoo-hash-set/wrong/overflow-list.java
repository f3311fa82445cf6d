// expect: wrong-algorithm
// The tables never grow: an item that finds both places taken goes into a list.
import java.util.ArrayList;
import java.util.List;

public class CuckooHashSet<T> {
  private final Object[] slots = new Object[512];
  private final List<T> overflow = new ArrayList<>();

  public synchronized boolean add(T item) {
    if (contains(item)) {
      return false;
    }
    int slot = slotOf(item, null);
    if (slot < 0) {
      return overflow.add(item);
    }
    slots[slot] = item;
    return true;
  }

  public synchronized boolean remove(T item) {
    int slot = slotOf(item, item);
    if (slot < 0) {
      return overflow.remove(item);
    }
    slots[slot] = null;
    return true;
  }

  public synchronized boolean contains(T item) {
    return slotOf(item, item) >= 0 || overflow.contains(item);
  }

  private int slotOf(T item, T content) {
    for (int slot : new int[] {item.hashCode() & 255, 256 + (item.hashCode() * 0x9E3779B1 >>> 24)}) {
      if (content == null ? slots[slot] == null : content.equals(slots[slot])) {
        return slot;
      }
    }
    return -1;
  }
}
