import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;

/**
 * A transactional memory with buffered writes.
 *
 * <p>A cell holds an immutable version, and every commit that writes it makes a new one. A run notes
 * the version of each cell that it touches, and checks them all again whenever it touches one more,
 * so its body only sees values that were there together.
 *
 * <p>A commit locks every cell that it has touched by swapping the noted version for null, which also
 * validates it. Locks are taken in rising order, so of several commits in conflict one gets through.
 */
public class Stm {
  /** Compared by identity. */
  private static final class Version {
    final int value;

    Version(int value) {
      this.value = value;
    }
  }

  /** A touched cell, in a list that is sorted by cell. */
  private static final class Entry {
    final int cell;
    final Version seen;
    Version latest;
    Entry next;

    Entry(int cell, Version seen, Entry next) {
      this.cell = cell;
      this.seen = seen;
      this.latest = seen;
      this.next = next;
    }
  }

  /** Unwinds a body that has to start again. */
  private static final class Restart extends RuntimeException {
    Restart() {
      super(null, null, false, false);
    }
  }

  private final AtomicReferenceArray<Version> cells;

  public Stm(int count) {
    cells = new AtomicReferenceArray<>(count);
    for (int cell = 0; cell < count; cell++) {
      cells.set(cell, new Version(0));
    }
  }

  public <T> T atomically(Function<Transaction, T> body) {
    while (true) {
      Run run = new Run();
      try {
        T result = body.apply(run);
        if (run.commit()) {
          return result;
        }
      } catch (Restart restart) {
        Thread.onSpinWait();
      }
    }
  }

  /** The cell's version, once no commit has it locked. */
  private Version settled(int cell) {
    Version version = cells.get(cell);
    while (version == null) {
      Thread.yield();
      version = cells.get(cell);
    }
    return version;
  }

  private final class Run implements Transaction {
    private final Entry head = new Entry(-1, null, null);
    private boolean hasWritten;

    @Override
    public int read(int cell) {
      return touch(cell).latest.value;
    }

    @Override
    public void write(int cell, int value) {
      touch(cell).latest = new Version(value);
      hasWritten = true;
    }

    @Override
    public void retry() {
      while (isCurrent()) {
        Thread.yield();
      }
      throw new Restart();
    }

    private Entry touch(int cell) {
      Entry before = head;
      while (before.next != null && before.next.cell <= cell) {
        before = before.next;
      }
      if (before.cell == cell) {
        return before;
      }
      Version version = settled(cell);
      if (!isCurrent()) {
        throw new Restart();
      }
      before.next = new Entry(cell, version, before.next);
      return before.next;
    }

    private boolean isCurrent() {
      for (Entry entry = head.next; entry != null; entry = entry.next) {
        if (settled(entry.cell) != entry.seen) {
          return false;
        }
      }
      return true;
    }

    boolean commit() {
      if (!hasWritten) {
        return true; // it took effect at its last new read
      }
      Entry refused = head.next;
      while (refused != null && cells.compareAndSet(refused.cell, refused.seen, null)) {
        refused = refused.next;
      }
      for (Entry entry = head.next; entry != refused; entry = entry.next) {
        cells.set(entry.cell, refused == null ? entry.latest : entry.seen);
      }
      return refused == null;
    }
  }
}
