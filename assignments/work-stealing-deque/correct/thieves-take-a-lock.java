import java.util.NoSuchElementException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLongArray;

/** Cilk's protocol, on a fixed ring: thieves take a spin lock, and the owner takes it only in a conflict. */
class LockingThievesDeque {
  private final AtomicBoolean locked = new AtomicBoolean();
  private final AtomicLongArray ring;
  private volatile int top;
  private volatile int bottom;

  LockingThievesDeque(int capacity) {
    ring = new AtomicLongArray(capacity);
  }

  void pushBottom(Long task) {
    ring.set(bottom % ring.length(), task);
    bottom++;
  }

  Long popBottom() {
    int last = --bottom;
    if (top > last) {
      lock();
      boolean gone = top > last;
      if (gone) {
        bottom = last + 1;
      }
      locked.set(false);
      if (gone) {
        throw new NoSuchElementException();
      }
    }
    return ring.get(last % ring.length());
  }

  Long popTop() {
    lock();
    try {
      int first = top++;
      if (first >= bottom) {
        top = first;
        throw new NoSuchElementException();
      }
      return ring.get(first % ring.length());
    } finally {
      locked.set(false);
    }
  }

  private void lock() {
    while (locked.getAndSet(true)) {
      Thread.onSpinWait();
    }
  }
}
