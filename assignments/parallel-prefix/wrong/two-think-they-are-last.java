// expect: data-race
// The last to arrive is to scan the totals, but arriving and counting are two steps, so two may do it.
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;

class BlockScan {
  private final int threads;

  BlockScan(int threads, int cutoff) {
    this.threads = threads;
  }

  long[] prefixSums(int[] values) throws InterruptedException {
    long[] sums = new long[values.length];
    long[] totals = new long[threads];
    AtomicInteger arrived = new AtomicInteger();
    CompletableFuture<Void> scanned = new CompletableFuture<>();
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
        arrived.incrementAndGet();
        if (arrived.get() == threads) {
          for (int i = 1; i < threads; i++) {
            totals[i] += totals[i - 1];
          }
          scanned.complete(null);
        }
        scanned.join();
        long before = me == 0 ? 0 : totals[me - 1];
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
