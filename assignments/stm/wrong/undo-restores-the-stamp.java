// expect: not-linearizable
// Undoing a write puts the old stamp back, so a reader cannot tell that it saw a value that was never committed.
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.function.Function;

/** Locks a cell at its first write, writes in place, and keeps the old values in an undo log. */
public class Stm {
  private final AtomicLong clock = new AtomicLong();
  private final AtomicLongArray stamps; // odd while the cell is locked
  private final AtomicIntegerArray values;

  public Stm(int cells) {
    stamps = new AtomicLongArray(cells);
    values = new AtomicIntegerArray(cells);
  }

  public <T> T atomically(Function<Transaction, T> body) {
    while (true) {
      Run run = new Run();
      boolean waits = false;
      try {
        T result = body.apply(run);
        if (run.commit()) {
          return result;
        }
      } catch (Abort abort) {
        waits = abort.waits;
      } finally {
        run.rollBack();
      }
      do {
        Thread.yield();
      } while (waits && !run.seesChange());
    }
  }

  private static final class Abort extends RuntimeException {
    final boolean waits;

    Abort(boolean waits) {
      super(null, null, false, false);
      this.waits = waits;
    }
  }

  private final class Run implements Transaction {
    final long start = clock.get();
    final Map<Integer, Integer> seen = new HashMap<>();
    final Map<Integer, Integer> undo = new HashMap<>();

    @Override
    public int read(int cell) {
      if (undo.containsKey(cell)) {
        seen.putIfAbsent(cell, undo.get(cell));
        return values.get(cell);
      }
      long stamp = stamps.get(cell);
      int value = values.get(cell);
      if (!isUsable(stamp) || stamps.get(cell) != stamp) {
        throw new Abort(false);
      }
      seen.put(cell, value);
      return value;
    }

    @Override
    public void write(int cell, int value) {
      if (!undo.containsKey(cell)) {
        long stamp = stamps.get(cell);
        if (!isUsable(stamp) || !stamps.compareAndSet(cell, stamp, stamp + 1)) {
          throw new Abort(false);
        }
        undo.put(cell, values.get(cell));
      }
      values.set(cell, value);
    }

    @Override
    public void retry() {
      throw new Abort(true);
    }

    boolean isUsable(long stamp) {
      return stamp % 2 == 0 && stamp <= start;
    }

    boolean commit() {
      if (undo.isEmpty()) {
        return true;
      }
      long now = clock.addAndGet(2);
      for (int cell : seen.keySet()) {
        if (!undo.containsKey(cell) && !isUsable(stamps.get(cell))) {
          return false;
        }
      }
      for (int cell : undo.keySet()) {
        stamps.set(cell, now);
      }
      undo.clear();
      return true;
    }

    void rollBack() {
      for (int cell : undo.keySet()) {
        values.set(cell, undo.get(cell));
        stamps.decrementAndGet(cell);
      }
    }

    boolean seesChange() {
      for (int cell : seen.keySet()) {
        long stamp = stamps.get(cell);
        if (stamp % 2 == 0 && values.get(cell) != seen.get(cell) && stamps.get(cell) == stamp) {
          return true;
        }
      }
      return false;
    }
  }
}
