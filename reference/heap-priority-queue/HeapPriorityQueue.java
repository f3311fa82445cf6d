import java.util.concurrent.locks.ReentrantLock;

/**
 * A binary heap with a lock for each cell, after Hunt, Michael, Parthasarathy and Scott.
 *
 * <p>Callers: any threads. Progress: blocking; the size is locked first, and then cells in the
 * order of their indices. Ordering: a cell's lock guards its entry, and that entry's mark.
 */
public class HeapPriorityQueue<T> {
  private static final int ROOT = 1;

  private static final class Entry<T> {
    final T item;
    final int score;

    /** Whether its add is still moving it up. Until then it may be lower than its parent. */
    boolean rising = true;

    Entry(T item, int score) {
      this.item = item;
      this.score = score;
    }
  }

  private final ReentrantLock sizeLock = new ReentrantLock();
  private final ReentrantLock[] locks;
  private final Entry<T>[] cells;
  private int size;

  @SuppressWarnings("unchecked")
  public HeapPriorityQueue(int capacity) {
    cells = (Entry<T>[]) new Entry<?>[ROOT + capacity];
    locks = new ReentrantLock[cells.length];
    for (int i = ROOT; i < locks.length; i++) {
      locks[i] = new ReentrantLock();
    }
  }

  public void add(T item, int score) {
    Entry<T> entry = new Entry<>(item, score);
    int at;
    sizeLock.lock();
    try {
      at = ++size;
      exchange(at, entry);
    } finally {
      sizeLock.unlock();
    }
    while (at >= ROOT) {
      at = rise(entry, at);
    }
  }

  /** The item with the lowest score, or null if there is none. */
  public T removeMin() {
    Entry<T> last;
    sizeLock.lock();
    try {
      if (size == 0) {
        return null;
      }
      // The root is held from before the last entry leaves, or its add could end without it.
      locks[ROOT].lock();
      last = exchange(size--, null);
    } finally {
      sizeLock.unlock();
    }
    return replaceRoot(last).item;
  }

  private Entry<T> exchange(int at, Entry<T> entry) {
    locks[at].lock();
    try {
      Entry<T> old = cells[at];
      cells[at] = entry;
      return old;
    } finally {
      locks[at].unlock();
    }
  }

  /** One step up. Gives the cell in which to look for the entry next, or 0 when the add is over. */
  private int rise(Entry<T> entry, int at) {
    int parent = Math.max(ROOT, at / 2);
    locks[parent].lock();
    locks[at].lock();
    try {
      if (cells[at] != entry || !entry.rising) {
        // A removal has lifted the entry, or has taken it over.
        return at / 2;
      }
      if (at != ROOT && cells[parent].rising) {
        return at;
      }
      if (entry.score < cells[parent].score) {
        swap(parent, at);
        return parent;
      }
      entry.rising = false;
      return 0;
    } finally {
      locks[at].unlock();
      locks[parent].unlock();
    }
  }

  /** Gives the root's entry, and sinks the last one from there. Lets go of the root's lock. */
  private Entry<T> replaceRoot(Entry<T> last) {
    Entry<T> least = cells[ROOT];
    if (least == null) {
      locks[ROOT].unlock();
      return last;
    }
    last.rising = false;
    cells[ROOT] = last;
    int at = ROOT;
    while (at != 0) {
      at = sink(at);
    }
    return least;
  }

  /** One step down from a cell that is held. Only the cell that it gives, if not 0, stays held. */
  private int sink(int at) {
    int end = Math.min(2 * at + 2, cells.length);
    int lowest = at;
    for (int child = 2 * at; child < end; child++) {
      locks[child].lock();
      if (cells[child] != null && cells[child].score < cells[lowest].score) {
        lowest = child;
      }
    }
    swap(at, lowest);
    for (int child = 2 * at; child < end; child++) {
      if (child != lowest) {
        locks[child].unlock();
      }
    }
    locks[at].unlock();
    return lowest == at ? 0 : lowest;
  }

  private void swap(int one, int other) {
    Entry<T> entry = cells[one];
    cells[one] = cells[other];
    cells[other] = entry;
  }
}
