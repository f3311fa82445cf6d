// expect: wrong-algorithm
// Parts are split down to a few elements, whatever the cut-off.
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.RecursiveTask;

class ForkJoinSum {
  private final ForkJoinPool pool;
  private final int cutoff;

  public ForkJoinSum(int threads, int cutoff) {
    pool = new ForkJoinPool(threads);
    this.cutoff = cutoff;
  }

  public long sum(int[] values) {
    return pool.invoke(new Part(values, 0, values.length));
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
      if (to - from <= 1 + cutoff / 10) {
        long total = 0;
        for (int i = from; i < to; i++) {
          total += values[i];
        }
        return total;
      }
      int middle = (from + to) >>> 1;
      Part left = new Part(values, from, middle);
      left.fork();
      long right = new Part(values, middle, to).compute();
      return left.join() + right;
    }
  }
}
