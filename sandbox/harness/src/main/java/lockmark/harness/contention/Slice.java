package lockmark.harness.contention;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;

/** One short timed run of a team: tells its threads when to start and how far to go. */
final class Slice {
  private static final int MOST_ROUNDS_GRANTED = 256;

  private final boolean lockstep;
  private final AtomicInteger absent;
  private final AtomicInteger working;
  private final long[] calls;
  private final long[] began;
  private final long[] ended;
  private volatile boolean stopped;
  private long granted = 1;

  Slice(int threads, boolean lockstep) {
    this.lockstep = lockstep;
    absent = new AtomicInteger(threads);
    working = new AtomicInteger(threads);
    calls = new long[threads];
    began = new long[threads];
    ended = new long[threads];
  }

  @SuppressWarnings("ThreadPriorityCheck") // parking would spread the starts over much of a slice
  void begin(int thread) {
    absent.decrementAndGet();
    while (!hasBegun() && !stopped) {
      Thread.yield();
    }
    began[thread] = System.nanoTime();
  }

  boolean hasBegun() {
    return absent.get() == 0;
  }

  /** How many rounds a thread that has made so many is to reach before it asks again. */
  long limit(long rounds) {
    if (lockstep) {
      return sharedLimit(rounds);
    }
    return stopped && rounds > 0 ? rounds : rounds + 1;
  }

  /** A round that was granted to one thread is granted to all, so nobody waits in vain. */
  private synchronized long sharedLimit(long rounds) {
    if (rounds == granted && !stopped) {
      granted += Math.min(MOST_ROUNDS_GRANTED, 1 + granted / 8);
    }
    return granted;
  }

  void stop() {
    stopped = true;
  }

  void end(int thread, long callsMade) {
    ended[thread] = System.nanoTime();
    calls[thread] = callsMade;
    working.decrementAndGet();
  }

  boolean hasEnded() {
    return working.get() == 0;
  }

  Measurement measurement() {
    long nanos =
        Arrays.stream(ended).max().orElseThrow() - Arrays.stream(began).min().orElseThrow();
    return new Measurement(
        Arrays.stream(calls).sum() * 1e9 / Math.max(1, nanos), Statistics.fairness(calls));
  }
}
