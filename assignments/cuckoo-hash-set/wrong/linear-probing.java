// expect: wrong-algorithm
// One hash function, and an item takes the next free cell. No add ever moves an occupant.

public class CuckooHashSet<T> {
  private static final Object GONE = new Object();

  private Object[] cells = new Object[4];
  private int used;

  public synchronized boolean add(T item) {
    if (contains(item)) {
      return false;
    }
    if (2 * ++used > cells.length) {
      Object[] old = cells;
      cells = new Object[2 * old.length];
      for (Object kept : old) {
        if (kept != null && kept != GONE) {
          cells[find(kept)] = kept;
        }
      }
    }
    cells[find(item)] = item;
    return true;
  }

  public synchronized boolean remove(T item) {
    boolean present = contains(item);
    if (present) {
      cells[find(item)] = GONE;
    }
    return present;
  }

  public synchronized boolean contains(T item) {
    return cells[find(item)] != null;
  }

  private int find(Object item) {
    int at = item.hashCode() * 0x9E3779B1 >>> Integer.numberOfLeadingZeros(cells.length - 1);
    while (cells[at] != null && !item.equals(cells[at])) {
      at = (at + 1) % cells.length;
    }
    return at;
  }
}
