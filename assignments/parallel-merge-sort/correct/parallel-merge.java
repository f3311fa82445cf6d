import java.util.Arrays;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.RecursiveTask;

/** Splits the merges too, at the median of the longer run. */
class SplitMergeSort {
  private final ForkJoinPool pool;
  private final int cutoff;

  SplitMergeSort(int threads, int cutoff) {
    pool = new ForkJoinPool(threads);
    this.cutoff = cutoff;
  }

  void sort(int[] values) {
    System.arraycopy(pool.invoke(new Sort(values.clone())), 0, values, 0, values.length);
  }

  private class Sort extends RecursiveTask<int[]> {
    private final int[] part;

    Sort(int[] part) {
      this.part = part;
    }

    @Override
    protected int[] compute() {
      if (part.length <= cutoff) {
        Arrays.sort(part);
        return part;
      }
      Sort left = new Sort(Arrays.copyOfRange(part, 0, part.length / 2));
      Sort right = new Sort(Arrays.copyOfRange(part, part.length / 2, part.length));
      left.fork();
      right.fork();
      merge(left.join(), right.join(), part, 0);
      return part;
    }
  }

  private void merge(int[] one, int[] other, int[] target, int at) {
    if (one.length < other.length) {
      merge(other, one, target, at);
    } else if (one.length + other.length <= cutoff) {
      for (int i = 0, j = 0; i + j < one.length + other.length; ) {
        target[at + i + j] = j == other.length || (i < one.length && one[i] <= other[j]) ? one[i++] : other[j++];
      }
    } else {
      int i = one.length / 2;
      int found = Arrays.binarySearch(other, one[i]);
      int j = found < 0 ? -found - 1 : found;
      target[at + i + j] = one[i];
      int[] oneAbove = Arrays.copyOfRange(one, i + 1, one.length);
      int[] otherAbove = Arrays.copyOfRange(other, j, other.length);
      ForkJoinTask.invokeAll(
          ForkJoinTask.adapt(() -> merge(Arrays.copyOf(one, i), Arrays.copyOf(other, j), target, at)),
          ForkJoinTask.adapt(() -> merge(oneAbove, otherAbove, target, at + i + j + 1)));
    }
  }
}
