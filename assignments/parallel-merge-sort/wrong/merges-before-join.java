// expect: data-race, wrong-result
// The forked half is joined only after the merge.
import java.util.Arrays;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;

class ParallelMergeSort {
  private final ForkJoinPool pool;
  private final int cutoff;

  public ParallelMergeSort(int threads, int cutoff) {
    pool = new ForkJoinPool(threads);
    this.cutoff = cutoff;
  }

  public void sort(int[] values) {
    pool.invoke(part(values, new int[values.length], 0, values.length));
  }

  private ForkJoinTask<?> part(int[] values, int[] spare, int from, int to) {
    return ForkJoinTask.adapt(() -> {
      if (to - from <= cutoff) {
        Arrays.sort(values, from, to);
      } else {
        int middle = (from + to) >>> 1;
        ForkJoinTask<?> left = part(values, spare, from, middle).fork();
        part(values, spare, middle, to).invoke();
        merge(values, spare, from, middle, to);
        left.join();
      }
    });
  }

  private static void merge(int[] values, int[] spare, int from, int middle, int to) {
    System.arraycopy(values, from, spare, from, middle - from);
    for (int left = from, right = middle, out = from; left < middle; out++) {
      values[out] = right < to && values[right] < spare[left] ? values[right++] : spare[left++];
    }
  }
}
