// expect: wrong-algorithm
// Every commit runs a waiting body again, whichever cells it wrote.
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
      try {
        R result = body.apply(new Transaction() {
          public int read(int cell) {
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
        while (memory.get() == before) {
          Thread.yield();
        }
      }
    }
  }
}
