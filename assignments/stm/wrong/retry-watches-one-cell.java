// expect: deadlock
// retry waits for a change of only one of the cells that were read.
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;

class Stm {
  private static final class Version {
    final int value;

    Version(int value) {
      this.value = value;
    }
  }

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
      while (settled(head.next.cell) == head.next.seen) {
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
