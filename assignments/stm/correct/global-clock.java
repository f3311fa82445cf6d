import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;

/** Stamps from a global clock, locks on the written cells only, and a random pause after a conflict. */
class ClockedMemory {
  private static class Cell {
    final AtomicBoolean locked = new AtomicBoolean();
    volatile long stamp;
    volatile int value;
  }

  private static class Conflict extends RuntimeException {}

  private static class Wait extends RuntimeException {}

  private final AtomicLong clock = new AtomicLong();
  private final Cell[] cells;

  ClockedMemory(int size) {
    cells = new Cell[size];
    java.util.Arrays.setAll(cells, i -> new Cell());
  }

  <R> R atomically(Function<Transaction, R> body) {
    for (;;) {
      Attempt attempt = new Attempt();
      try {
        R result = body.apply(attempt);
        attempt.commit();
        return result;
      } catch (Conflict e) {
        LockSupport.parkNanos(1 + ThreadLocalRandom.current().nextInt(1000));
      } catch (Wait e) {
        while (attempt.reads.stream().allMatch(i -> cells[i].stamp <= attempt.birth)) {
          Thread.yield();
        }
      }
    }
  }

  private class Attempt implements Transaction {
    final long birth = clock.get();
    final Set<Integer> reads = new HashSet<>();
    final Map<Integer, Integer> writes = new TreeMap<>();

    public int read(int i) {
      if (writes.containsKey(i)) {
        return writes.get(i);
      }
      check(i);
      int value = cells[i].value;
      check(i);
      reads.add(i);
      return value;
    }

    public void write(int i, int value) {
      writes.put(i, value);
    }

    public void retry() {
      throw new Wait();
    }

    void check(int i) {
      if ((!writes.containsKey(i) && cells[i].locked.get()) || cells[i].stamp > birth) {
        throw new Conflict();
      }
    }

    void commit() {
      if (writes.isEmpty()) {
        return;
      }
      List<Cell> held = new ArrayList<>();
      try {
        for (int i : writes.keySet()) {
          if (!cells[i].locked.compareAndSet(false, true)) {
            throw new Conflict();
          }
          held.add(cells[i]);
        }
        long now = clock.incrementAndGet();
        reads.forEach(this::check);
        writes.forEach((i, value) -> {
          cells[i].value = value;
          cells[i].stamp = now;
        });
      } finally {
        held.forEach(cell -> cell.locked.set(false));
      }
    }
  }
}
