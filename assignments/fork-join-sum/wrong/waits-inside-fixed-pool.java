// expect: deadlock
// Tasks wait for their halves while they hold the pool's only threads.
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

class NestedSum {
  private final ExecutorService pool;
  private final int cutoff;

  NestedSum(int threads, int cutoff) {
    pool = Executors.newFixedThreadPool(threads);
    this.cutoff = cutoff;
  }

  long sum(int[] values) throws Exception {
    return part(values, 0, values.length);
  }

  private long part(int[] values, int from, int to) throws Exception {
    if (to - from <= cutoff) {
      long total = 0;
      for (int i = from; i < to; i++) {
        total += values[i];
      }
      return total;
    }
    int middle = (from + to) / 2;
    Future<Long> left = pool.submit(() -> part(values, from, middle));
    return part(values, middle, to) + left.get();
  }
}
