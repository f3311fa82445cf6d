// expect: too-coarse
// Only one body runs at a time.
import java.util.BitSet;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;

class CopyingMemory {
  private static class Again extends Error {}

  private final AtomicBoolean busy = new AtomicBoolean();
  private final AtomicReference<int[]> memory;

  CopyingMemory(int size) {
    memory = new AtomicReference<>(new int[size]);
  }

  <R> R atomically(Function<Transaction, R> body) {
    while (true) {
      while (!busy.compareAndSet(false, true)) {
        Thread.yield();
      }
      int[] before = memory.get();
      int[] after = before.clone();
      BitSet read = new BitSet();
      try {
        R result = body.apply(new Transaction() {
          public int read(int cell) {
            read.set(cell);
            return after[cell];
          }

          public void write(int cell, int value) {
            after[cell] = value;
          }

          public void retry() {
            throw new Again();
          }
        });
        memory.set(after);
        return result;
      } catch (Again again) {
        // The wait comes after the lock is released.
      } finally {
        busy.set(false);
      }
      while (agree(before, memory.get(), read)) {
        Thread.yield();
      }
    }
  }

  private static boolean agree(int[] one, int[] other, BitSet cells) {
    for (int cell = cells.nextSetBit(0); cell >= 0; cell = cells.nextSetBit(cell + 1)) {
      if (one[cell] != other[cell]) {
        return false;
      }
    }
    return true;
  }
}
