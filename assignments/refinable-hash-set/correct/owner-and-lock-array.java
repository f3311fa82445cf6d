// Chains of entries, an array of locks beside them, and an owner who waits for the old locks to fall free.
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.ReentrantLock;

public class RefinableHashSet {
  private static final class Entry {
    final int key;
    Entry rest;

    Entry(int key, Entry rest) {
      this.key = key;
      this.rest = rest;
    }
  }

  private final AtomicReference<Thread> resizer = new AtomicReference<>();
  private final AtomicInteger count = new AtomicInteger();
  private volatile ReentrantLock[] guards;
  private volatile Entry[] chains;

  public RefinableHashSet(int capacity) {
    chains = new Entry[capacity];
    guards = newGuards(capacity);
  }

  public boolean add(int key) {
    ReentrantLock guard = enter(key);
    int length = chains.length;
    try {
      if (has(key)) {
        return false;
      }
      push(chains, key);
    } finally {
      guard.unlock();
    }
    if (count.incrementAndGet() / length > 4) {
      resize(length);
    }
    return true;
  }

  public boolean remove(int key) {
    ReentrantLock guard = enter(key);
    try {
      int index = key & (chains.length - 1);
      for (Entry last = null, entry = chains[index]; entry != null; last = entry, entry = entry.rest) {
        if (entry.key == key) {
          if (last == null) {
            chains[index] = entry.rest;
          } else {
            last.rest = entry.rest;
          }
          count.decrementAndGet();
          return true;
        }
      }
      return false;
    } finally {
      guard.unlock();
    }
  }

  public boolean contains(int key) {
    ReentrantLock guard = enter(key);
    try {
      return has(key);
    } finally {
      guard.unlock();
    }
  }

  private boolean has(int key) {
    Entry entry = chains[key & (chains.length - 1)];
    while (entry != null && entry.key != key) {
      entry = entry.rest;
    }
    return entry != null;
  }

  private ReentrantLock enter(int key) {
    while (true) {
      while (resizer.get() != null) {
        Thread.onSpinWait();
      }
      ReentrantLock[] seen = guards;
      ReentrantLock guard = seen[key & (seen.length - 1)];
      guard.lock();
      if (resizer.get() == null && guards == seen) {
        return guard;
      }
      guard.unlock();
    }
  }

  private void resize(int length) {
    if (!resizer.compareAndSet(null, Thread.currentThread())) {
      return;
    }
    if (chains.length == length) {
      for (ReentrantLock guard : guards) {
        while (guard.isLocked()) {
          Thread.onSpinWait();
        }
      }
      Entry[] larger = new Entry[2 * length];
      for (Entry chain : chains) {
        for (Entry entry = chain; entry != null; entry = entry.rest) {
          push(larger, entry.key);
        }
      }
      chains = larger;
      guards = newGuards(larger.length);
    }
    resizer.set(null);
  }

  private static void push(Entry[] table, int key) {
    int index = key & (table.length - 1);
    table[index] = new Entry(key, table[index]);
  }

  private static ReentrantLock[] newGuards(int length) {
    ReentrantLock[] made = new ReentrantLock[length];
    for (int i = 0; i < length; i++) {
      made[i] = new ReentrantLock();
    }
    return made;
  }
}
