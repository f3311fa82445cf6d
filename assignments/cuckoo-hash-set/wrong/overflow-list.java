// expect: wrong-algorithm
// Both hash functions use only low bits, and items for which no move helps pile up in a list.
import java.util.ArrayList;
import java.util.List;

public class CuckooHashSet<T> {
  private Object[] slots = new Object[8];
  private List<Object> overflow = new ArrayList<>();
  private int size;

  public synchronized boolean add(T item) {
    if (contains(item)) {
      return false;
    }
    if (++size > slots.length / 2) {
      List<Object> all = overflow;
      for (Object old : slots) {
        if (old != null) {
          all.add(old);
        }
      }
      slots = new Object[2 * slots.length];
      overflow = new ArrayList<>();
      all.forEach(this::put);
    }
    put(item);
    return true;
  }

  public synchronized boolean remove(T item) {
    int slot = slotOf(item, item);
    if (slot >= 0) {
      slots[slot] = null;
    } else if (!overflow.remove(item)) {
      return false;
    }
    size--;
    return true;
  }

  public synchronized boolean contains(T item) {
    return slotOf(item, item) >= 0 || overflow.contains(item);
  }

  private void put(Object item) {
    int slot = slotOf(item, null);
    if (slot < 0) {
      slot = item.hashCode() & (slots.length / 2 - 1);
      int other = slotOf(slots[slot], null);
      if (other < 0) {
        overflow.add(item);
        return;
      }
      slots[other] = slots[slot];
    }
    slots[slot] = item;
  }

  private int slotOf(Object item, Object content) {
    int half = slots.length / 2;
    int hash = item.hashCode();
    for (int slot : new int[] {hash & (half - 1), half + (hash >> 3 & 31 & (half - 1))}) {
      if (content == null ? slots[slot] == null : content.equals(slots[slot])) {
        return slot;
      }
    }
    return -1;
  }
}
