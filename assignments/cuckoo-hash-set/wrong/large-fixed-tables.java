// expect: wrong-algorithm
// Both hash functions mix well and the tables are large, but they never grow.
import java.util.ArrayList;
import java.util.List;

public class CuckooHashSet<T> {
  private static final int SIZE = 1024;

  private final Object[] slots = new Object[2 * SIZE];
  private final List<T> overflow = new ArrayList<>();

  public synchronized boolean add(T item) {
    if (contains(item)) {
      return false;
    }
    int slot = slotOf(item, null);
    if (slot < 0) {
      slot = item.hashCode() * 0x85EBCA6B >>> 22;
      int other = slotOf(slots[slot], null);
      if (other < 0) {
        return overflow.add(item);
      }
      slots[other] = slots[slot];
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

  private int slotOf(Object item, T content) {
    int first = item.hashCode() * 0x85EBCA6B >>> 22;
    int second = SIZE + (item.hashCode() * 0x9E3779B1 >>> 22);
    for (int slot : new int[] {first, second}) {
      if (content == null ? slots[slot] == null : content.equals(slots[slot])) {
        return slot;
      }
    }
    return -1;
  }
}
