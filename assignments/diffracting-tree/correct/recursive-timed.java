// A recursive tree. Its prisms narrow towards the leaves, and have slots with three states and a time limit.

import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicLong;

public class PrismCounter {
  private static final int VACANT = 0;
  private static final int WAITING = 1;
  private static final int MATCHED = 2;

  private final Random random = new Random();
  private final AtomicBoolean odd = new AtomicBoolean();
  private final AtomicLong count = new AtomicLong();
  private final AtomicIntegerArray prism;
  private final PrismCounter[] halves;

  public PrismCounter(int width) {
    prism = new AtomicIntegerArray(Math.min(width, 8));
    halves =
        width == 1
            ? null
            : new PrismCounter[] {new PrismCounter(width / 2), new PrismCounter(width / 2)};
  }

  public long getAndIncrement() {
    if (halves == null) {
      return count.getAndIncrement();
    }
    int side = choose();
    return 2 * halves[side].getAndIncrement() + side;
  }

  private int choose() {
    int slot = random.nextInt(prism.length());
    long deadline = System.nanoTime() + 200_000;
    if (prism.compareAndSet(slot, WAITING, MATCHED)) {
      return 0;
    }
    if (prism.compareAndSet(slot, VACANT, WAITING)) {
      while (prism.get(slot) == WAITING && System.nanoTime() < deadline) {
        Thread.onSpinWait();
      }
      if (prism.getAndSet(slot, VACANT) == MATCHED) {
        return 1;
      }
    }
    for (; ; ) {
      boolean was = odd.get();
      if (odd.weakCompareAndSetVolatile(was, !was)) {
        return was ? 1 : 0;
      }
    }
  }
}
