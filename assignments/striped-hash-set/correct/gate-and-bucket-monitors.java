// Calls share a read lock and a resize takes the write lock. Hashes are mixed, there are only four
// stripes, and one long chain is what brings on a resize.
import java.util.concurrent.locks.ReentrantReadWriteLock;

public class GatedSet<E> {
  private record Entry(Object value, Entry rest) {}

  private final ReentrantReadWriteLock gate = new ReentrantReadWriteLock();
  private final Object[] stripes = {new Object(), new Object(), new Object(), new Object()};
  private Entry[] chains = new Entry[16];

  public boolean add(E value) {
    return !visit(value, true, false);
  }

  public boolean remove(E value) {
    return visit(value, false, true);
  }

  public boolean contains(E value) {
    return visit(value, false, false);
  }

  private int index(Object value) {
    return ((value.hashCode() * 0x9E3779B9) >>> 12) % chains.length;
  }

  private boolean visit(E value, boolean insert, boolean delete) {
    boolean found = false;
    int length = 0;
    Entry[] seen;
    gate.readLock().lock();
    try {
      seen = chains;
      int i = index(value);
      synchronized (stripes[i % stripes.length]) {
        Entry others = null;
        for (Entry e = seen[i]; e != null; e = e.rest(), length++) {
          if (e.value().equals(value)) found = true;
          else if (delete) others = new Entry(e.value(), others);
        }
        if (found && delete) seen[i] = others;
        if (!found && insert) seen[i] = new Entry(value, seen[i]);
      }
    } finally {
      gate.readLock().unlock();
    }
    if (insert && length > 4) rehash(seen);
    return found;
  }

  private void rehash(Entry[] old) {
    gate.writeLock().lock();
    try {
      if (chains != old) return;
      chains = new Entry[2 * old.length];
      for (Entry chain : old) {
        for (Entry e = chain; e != null; e = e.rest()) {
          chains[index(e.value())] = new Entry(e.value(), chains[index(e.value())]);
        }
      }
    } finally {
      gate.writeLock().unlock();
    }
  }
}
