// expect: wrong-algorithm
// The running totals are atomic, although each has only one writer.
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.stream.IntStream;

class BlockScan {
  private final int threads;

  BlockScan(int threads, int cutoff) {
    this.threads = threads;
  }

  long[] prefixSums(int[] values) throws InterruptedException {
    long[] sums = new long[values.length];
    AtomicLongArray totals = new AtomicLongArray(threads);
    Phaser scanned = new Phaser(threads);
    Thread[] team = new Thread[threads];
    for (int t = 0; t < threads; t++) {
      int me = t;
      int from = (int) ((long) values.length * t / threads);
      int to = (int) ((long) values.length * (t + 1) / threads);
      team[t] = new Thread(() -> {
        for (int i = from; i < to; i++) {
          sums[i] = totals.addAndGet(me, values[i]);
        }
        scanned.arriveAndAwaitAdvance();
        long before = IntStream.range(0, me).mapToLong(totals::get).sum();
        for (int i = from; i < to; i++) {
          sums[i] += before;
        }
      });
      team[t].start();
    }
    for (Thread member : team) {
      member.join();
    }
    return sums;
  }
}
