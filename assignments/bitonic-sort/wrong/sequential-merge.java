// expect: too-coarse
// Only the sorts of the halves are forked; each merge runs on one thread.
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;

class BitonicSort {
  private final ForkJoinPool pool;
  private final int cutoff;

  public BitonicSort(int threads, int cutoff) {
    pool = new ForkJoinPool(threads);
    this.cutoff = cutoff;
  }

  public void sort(int[] values) {
    pool.invoke(ForkJoinTask.adapt(() -> sort(values, 0, values.length, true)));
  }

  private void sort(int[] values, int from, int length, boolean up) {
    if (length > 1) {
      int half = length / 2;
      both(length, () -> sort(values, from, half, true), () -> sort(values, from + half, half, false));
      merge(values, from, length, up);
    }
  }

  private void merge(int[] values, int from, int length, boolean up) {
    int half = length / 2;
    for (int i = from; i < from + half; i++) {
      order(values, up ? i : i + half, up ? i + half : i);
    }
    if (half > 1) {
      merge(values, from, half, up);
      merge(values, from + half, half, up);
    }
  }

  private void both(int length, Runnable first, Runnable second) {
    if (length < cutoff) {
      first.run();
      second.run();
    } else {
      ForkJoinTask.invokeAll(ForkJoinTask.adapt(first), ForkJoinTask.adapt(second));
    }
  }

  private static void order(int[] values, int low, int high) {
    int value = values[low];
    if (value > values[high]) {
      values[low] = values[high];
      values[high] = value;
    }
  }
}
