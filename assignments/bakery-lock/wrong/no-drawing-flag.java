// expect: mutual-exclusion
// Nobody waits for a thread that is still drawing its number.
// Schedule: 0 and 1 both compute the number 1; 1 writes it, sees no number for 0 and enters; 0
// writes its number, wins the tie and enters too.

import java.util.concurrent.atomic.AtomicLongArray;

public class Bakery {
  private final int threads;
  private final AtomicLongArray number;

  public Bakery(int threads) {
    this.threads = threads;
    number = new AtomicLongArray(threads);
  }

  public void lock() {
    int me = ThreadID.get();
    long mine = highestNumber() + 1;
    number.set(me, mine);
    for (int other = 0; other < threads; other++) {
      if (other != me) {
        waitFor(other, me, mine);
      }
    }
  }

  public void unlock() {
    number.set(ThreadID.get(), 0);
  }

  private long highestNumber() {
    long highest = 0;
    for (int thread = 0; thread < threads; thread++) {
      highest = Math.max(highest, number.get(thread));
    }
    return highest;
  }

  private void waitFor(int other, int me, long mine) {
    while (isAhead(other, me, mine)) {
      Thread.onSpinWait();
    }
  }

  private boolean isAhead(int other, int me, long mine) {
    long theirs = number.get(other);
    return theirs != 0 && (theirs < mine || (theirs == mine && other < me));
  }
}
