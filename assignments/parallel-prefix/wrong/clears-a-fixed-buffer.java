// expect: too-coarse
// Each call begins by clearing a buffer of a fixed size on one thread, which takes longer than both passes.
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;

class ParallelPrefix {
  private record Part(int from, int to, long total, Part left, Part right) {}

  private final ForkJoinPool pool;
  private final int cutoff;

  public ParallelPrefix(int threads, int cutoff) {
    pool = new ForkJoinPool(threads);
    this.cutoff = cutoff;
  }

  public long[] prefixSums(int[] values) {
    long[] sums = new long[values.length];
    if (values.length > 100) {
      java.util.Arrays.fill(new long[20_000], 0);
    }
    pool.submit(() -> down(up(values, 0, values.length), 0, values, sums)).join();
    return sums;
  }

  private Part up(int[] values, int from, int to) {
    if (to - from <= cutoff) {
      long total = 0;
      for (int i = from; i < to; i++) {
        total += values[i];
      }
      return new Part(from, to, total, null, null);
    }
    int middle = (from + to) >>> 1;
    ForkJoinTask<Part> forked = ForkJoinTask.adapt(() -> up(values, from, middle)).fork();
    Part right = up(values, middle, to);
    Part left = forked.join();
    return new Part(from, to, left.total + right.total, left, right);
  }

  private static void down(Part part, long before, int[] values, long[] sums) {
    if (part.left == null) {
      long sum = before;
      for (int i = part.from; i < part.to; i++) {
        sum += values[i];
        sums[i] = sum;
      }
    } else {
      ForkJoinTask.invokeAll(
          ForkJoinTask.adapt(() -> down(part.left, before, values, sums)),
          ForkJoinTask.adapt(() -> down(part.right, before + part.left.total, values, sums)));
    }
  }
}
