import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicLongArray;

/**
 * Lamport's bakery lock: draw a number above all in sight, then let every lower number go first.
 *
 * <p>Callers: threads 0 to n - 1; only the holder unlocks. Progress: first come, first served, from
 * the moment a thread has written its number. Ordering: every array element is read and written
 * with volatile strength.
 */
public class Bakery {
  private final int threads;
  // By thread: 1 while it draws a number, which may turn out to be as low as ours.
  private final AtomicIntegerArray drawing;
  // By thread: its place in line, or 0 if it has none. A long does not run out in practice.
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
    while (drawing.get(other) == 1) {
      Thread.onSpinWait();
    }
    while (isAhead(other, me, mine)) {
      Thread.onSpinWait();
    }
  }

  private boolean isAhead(int other, int me, long mine) {
    long theirs = number.get(other);
    // Two threads that draw together can get one number; the lower id then goes first.
    return theirs != 0 && (theirs < mine || (theirs == mine && other < me));
  }
}
