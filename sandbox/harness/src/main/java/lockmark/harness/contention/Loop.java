package lockmark.harness.contention;

import java.util.concurrent.atomic.AtomicLongArray;
import lockmark.api.Subject;

/** The class that {@link TimedLoop#isolated} copies. */
final class Loop implements TimedLoop {
  /** Results are used, or the JIT could drop a call that only reads. */
  @SuppressWarnings("UnusedVariable")
  private volatile long sink;

  @Override
  public long repeat(
      Subject subject, int thread, int[][] round, Slice slice, AtomicLongArray progress, int cell)
      throws Throwable {
    long rounds = 0;
    long results = 0;
    for (long limit = slice.limit(0); rounds < limit; limit = slice.limit(rounds)) {
      for (; rounds < limit; rounds++) {
        results += once(subject, thread, round, progress, cell);
      }
    }
    sink = results;
    return rounds * round.length;
  }

  private static long once(
      Subject subject, int thread, int[][] round, AtomicLongArray progress, int cell)
      throws Throwable {
    long results = 0;
    for (int[] call : round) {
      results += subject.call(call[0], thread, call[1], call[2], call[3]);
      progress.setOpaque(cell, progress.getPlain(cell) + 1);
    }
    return results;
  }
}
