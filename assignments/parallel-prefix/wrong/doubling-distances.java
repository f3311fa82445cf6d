// expect: wrong-algorithm
// Each of log n rounds goes over the whole array, so the work is n log n.
import java.util.concurrent.Phaser;

class BlockScan {
  private final int threads;

  BlockScan(int threads, int cutoff) {
    this.threads = threads;
  }

  long[] prefixSums(int[] values) throws InterruptedException {
    long[][] rows = new long[2][values.length];
    int rounds = 32 - Integer.numberOfLeadingZeros(values.length);
    Phaser scanned = new Phaser(threads);
    Thread[] team = new Thread[threads];
    for (int t = 0; t < threads; t++) {
      int from = (int) ((long) values.length * t / threads);
      int to = (int) ((long) values.length * (t + 1) / threads);
      team[t] = new Thread(() -> {
        for (int i = from; i < to; i++) {
          rows[0][i] = values[i];
        }
        for (int round = 0; round < rounds; round++) {
          scanned.arriveAndAwaitAdvance();
          long[] old = rows[round % 2];
          long[] next = rows[1 - round % 2];
          int distance = 1 << round;
          for (int i = from; i < to; i++) {
            next[i] = old[i] + (i < distance ? 0 : old[i - distance]);
          }
        }
      });
      team[t].start();
    }
    for (Thread member : team) {
      member.join();
    }
    return rows[rounds % 2];
  }
}
