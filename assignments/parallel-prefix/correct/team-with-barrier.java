import java.util.Arrays;
import java.util.concurrent.Phaser;

/** Each thread scans a block. After a barrier, it adds the totals of the blocks before its own. */
class BlockScan {
  private final int threads;

  BlockScan(int threads, int cutoff) {
    this.threads = threads;
  }

  long[] prefixSums(int[] values) throws InterruptedException {
    long[] sums = new long[values.length];
    long[] totals = new long[threads];
    Phaser scanned = new Phaser(threads);
    Thread[] team = new Thread[threads];
    for (int t = 0; t < threads; t++) {
      int me = t;
      int from = (int) ((long) values.length * t / threads);
      int to = (int) ((long) values.length * (t + 1) / threads);
      team[t] = new Thread(() -> {
        for (int i = from; i < to; i++) {
          totals[me] += values[i];
          sums[i] = totals[me];
        }
        scanned.arriveAndAwaitAdvance();
        long before = Arrays.stream(totals, 0, me).sum();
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
