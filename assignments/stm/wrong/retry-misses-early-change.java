// expect: deadlock
// retry compares with the memory as it is when the wait begins, and not with what the body read.
import java.util.BitSet;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;

class CopyingMemory {
  private static class Again extends Error {}

  private final AtomicReference<int[]> memory;

  CopyingMemory(int size) {
    memory = new AtomicReference<>(new int[size]);
  }

  <R> R atomically(Function<Transaction, R> body) {
    while (true) {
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
        if (java.util.Arrays.equals(before, after) || memory.compareAndSet(before, after)) {
          return result;
        }
      } catch (Again again) {
        int[] start = memory.get();
        while (agree(start, memory.get(), read)) {
          Thread.yield();
        }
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
