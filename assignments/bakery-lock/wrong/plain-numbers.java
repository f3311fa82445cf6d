// expect: data-race
// The numbers are elements of a plain array. Only the reference is volatile.
// Schedule: 1 reads the number of 0 while drawing, and 0 writes it; nothing orders the two.

import java.util.concurrent.atomic.AtomicIntegerArray;

public class Bakery {
  private final int threads;
  private final AtomicIntegerArray drawing;
  private volatile long[] number;

  public Bakery(int threads) {
    this.threads = threads;
    drawing = new AtomicIntegerArray(threads);
    number = new long[threads];
  }

  public void lock() {
    int me = ThreadID.get();
    drawing.set(me, 1);
    long mine = highestNumber() + 1;
    number[me] = mine;
    drawing.set(me, 0);
    for (int other = 0; other < threads; other++) {
      if (other != me) {
        waitFor(other, me, mine);
      }
    }
  }

  public void unlock() {
    number[ThreadID.get()] = 0;
  }

  private long highestNumber() {
    long highest = 0;
    for (int thread = 0; thread < threads; thread++) {
      highest = Math.max(highest, number[thread]);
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
    long theirs = number[other];
    return theirs != 0 && (theirs < mine || (theirs == mine && other < me));
  }
}
