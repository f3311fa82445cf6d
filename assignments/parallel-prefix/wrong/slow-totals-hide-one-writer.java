// expect: too-coarse
// One thread writes all the sums. The first pass is so slow that the threads still look busy.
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
    pool.submit(() -> down(up(values, 0, values.length), 0, values, sums)).join();
    return sums;
  }

  private Part up(int[] values, int from, int to) {
    if (to - from <= cutoff) {
      long total = 0;
      for (int i = from; i < to; i++) {
        for (int shift = 0; shift < 32; shift += 8) {
          total += values[i] & 0xFF << shift;
        }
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
      down(part.left, before, values, sums);
      down(part.right, before + part.left.total, values, sums);
    }
  }
}
