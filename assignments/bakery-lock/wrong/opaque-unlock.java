// expect: data-race
// The lock is released by an opaque write. Threads still take turns, but no happens-before edge
// leads from one critical section to the next.
// Schedule: thread 0 locks, writes plain data and unlocks; thread 1 locks and reads that data.

import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicLongArray;

public class Bakery {
  private final int threads;
  private final AtomicIntegerArray drawing;
  private final AtomicLongArray number;

  public Bakery(int threads) {
    this.threads = threads;
    drawing = new AtomicIntegerArray(threads);
    number = new AtomicLongArray(threads);
  }

  public void lock() {
    int me = ThreadID.get();
    drawing.set(me, 1);
    long mine = highestNumber() + 1;
    number.set(me, mine);
    drawing.set(me, 0);
    for (int other = 0; other < threads; other++) {
      if (other != me) {
        waitFor(other, me, mine);
      }
    }
  }

  public void unlock() {
    number.setOpaque(ThreadID.get(), 0);
  }

  private long highestNumber() {
    long highest = 0;
    for (int thread = 0; thread < threads; thread++) {
      highest = Math.max(highest, number.get(thread));
    }
    return highest;
  }

  private void waitFor(int other, int me, long mine) {
    while (drawing.get(other) == 1) {
      Thread.onSpinWait();
    }
    while (isAhead(other, me, mine)) {
      Thread.onSpinWait();
    }
  }

  private boolean isAhead(int other, int me, long mine) {
    long theirs = number.get(other);
    return theirs != 0 && (theirs < mine || (theirs == mine && other < me));
  }
}
