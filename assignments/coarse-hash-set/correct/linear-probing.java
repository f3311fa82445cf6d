// Open addressing under a read-write lock, with a size of its own. A removed key keeps its slot.
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;

public class ProbingSet {
  private final ReadWriteLock lock = new ReentrantReadWriteLock();
  private Integer[] keys = new Integer[16];
  private boolean[] live = new boolean[16];
  private int used;

  public boolean add(int key) {
    return change(key, true);
  }

  public boolean remove(int key) {
    return change(key, false);
  }

  public boolean contains(int key) {
    lock.readLock().lock();
    try {
      return live[slot(key)];
    } finally {
      lock.readLock().unlock();
    }
  }

  private boolean change(int key, boolean present) {
    lock.writeLock().lock();
    try {
      if (live[slot(key)] == present) return false;
      store(key, present);
      if (2 * used > keys.length) {
        Integer[] oldKeys = keys;
        boolean[] oldLive = live;
        keys = new Integer[2 * oldKeys.length];
        live = new boolean[keys.length];
        used = 0;
        for (int i = 0; i < oldKeys.length; i++) {
          if (oldLive[i]) store(oldKeys[i], true);
        }
      }
      return true;
    } finally {
      lock.writeLock().unlock();
    }
  }

  private void store(int key, boolean present) {
    int i = slot(key);
    if (keys[i] == null) used++;
    keys[i] = key;
    live[i] = present;
  }

  private int slot(int key) {
    int i = key & (keys.length - 1);
    while (keys[i] != null && keys[i] != key) i = (i + 1) % keys.length;
    return i;
  }
}
