// expect: deadlock
// Tries are counted but never limited, so two adds can undo each other's moves for ever.
public class CuckooHashSet<T> {
  private static final int[] MULTIPLIERS = {0x9E3779B1, 0x85EBCA6B};
  private static final int MAX_STRIPES = 16;
  private static final int MAX_TRIES = 8;

  private final Object[][] locks;
  private Object[][] tables;

  /** The capacity is a power of two, so items that share a slot share its lock. */
  public CuckooHashSet(int capacity) {
    tables = new Object[2][capacity];
    locks = new Object[2][Math.min(capacity, MAX_STRIPES)];
    for (int i = 0; i < locks[0].length; i++) {
      locks[0][i] = new Object();
      locks[1][i] = new Object();
    }
  }

  public boolean add(T item) {
    for (int tries = 1; ; tries++) {
      Object[][] seen;
      Object obstacle;
      synchronized (at(locks, 0, item)) {
        synchronized (at(locks, 1, item)) {
          if (sideOf(item) >= 0) {
            return false;
          } else if (place(0, item) || place(1, item)) {
            return true;
          }
          seen = tables;
          obstacle = at(tables, 0, item);
        }
      }
      if (!makeWay(obstacle)) {
        lockAndGrow(seen, 0);
      }
    }
  }

  public boolean remove(T item) {
    synchronized (at(locks, 0, item)) {
      synchronized (at(locks, 1, item)) {
        int side = sideOf(item);
        if (side >= 0) {
          put(tables, side, item, null);
        }
        return side >= 0;
      }
    }
  }

  public boolean contains(T item) {
    synchronized (at(locks, 0, item)) {
      synchronized (at(locks, 1, item)) {
        return sideOf(item) >= 0;
      }
    }
  }

  // Follows the items that are in each other's way, and moves the last. False if there is no last.
  private boolean makeWay(Object item) {
    for (int hops = 0; hops < MAX_TRIES; hops++) {
      synchronized (at(locks, 0, item)) {
        synchronized (at(locks, 1, item)) {
          int side = sideOf(item);
          if (side < 0) {
            return true;
          } else if (place(1 - side, item)) {
            put(tables, side, item, null);
            return true;
          }
          item = at(tables, 1 - side, item);
        }
      }
    }
    return false;
  }

  // Doubling splits each slot in two, so items that keep their sides cannot collide.
  private void lockAndGrow(Object[][] seen, int stripe) {
    if (stripe < locks[0].length) {
      synchronized (locks[0][stripe]) {
        lockAndGrow(seen, stripe + 1);
      }
    } else if (tables == seen) {
      tables = new Object[2][2 * seen[0].length];
      for (int side = 0; side < 2; side++) {
        for (Object item : seen[side]) {
          if (item != null) {
            place(side, item);
          }
        }
      }
    }
  }

  private int sideOf(Object item) {
    return item.equals(at(tables, 0, item)) ? 0 : item.equals(at(tables, 1, item)) ? 1 : -1;
  }

  private boolean place(int side, Object item) {
    boolean free = at(tables, side, item) == null;
    if (free) {
      put(tables, side, item, item);
    }
    return free;
  }

  private static Object at(Object[][] arrays, int side, Object item) {
    return arrays[side][hash(side, item) & (arrays[side].length - 1)];
  }

  private static void put(Object[][] arrays, int side, Object item, Object content) {
    arrays[side][hash(side, item) & (arrays[side].length - 1)] = content;
  }

  private static int hash(int side, Object item) {
    int product = item.hashCode() * MULTIPLIERS[side];
    return product ^ (product >>> 16);
  }
}
