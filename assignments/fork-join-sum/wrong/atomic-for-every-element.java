// expect: wrong-algorithm
// Every element goes through one shared counter.
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.RecursiveTask;
import java.util.concurrent.atomic.AtomicLong;

class ForkJoinSum {
  private final ForkJoinPool pool;
  private final int cutoff;
  private final AtomicLong total = new AtomicLong();

  public ForkJoinSum(int threads, int cutoff) {
    pool = new ForkJoinPool(threads);
    this.cutoff = cutoff;
  }

  public long sum(int[] values) {
    pool.invoke(new Part(values, 0, values.length));
    return total.getAndSet(0);
  }

  private class Part extends RecursiveTask<Long> {
    private final int[] values;
    private final int from;
    private final int to;

    Part(int[] values, int from, int to) {
      this.values = values;
      this.from = from;
      this.to = to;
    }

    @Override
    protected Long compute() {
      if (to - from <= cutoff) {
        for (int i = from; i < to; i++) {
          total.addAndGet(values[i]);
        }
        return 0L;
      }
      int middle = (from + to) >>> 1;
      Part left = new Part(values, from, middle);
      left.fork();
      long right = new Part(values, middle, to).compute();
      return left.join() + right;
    }
  }
}
