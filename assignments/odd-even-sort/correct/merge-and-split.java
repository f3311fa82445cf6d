import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntConsumer;

/** The same network on blocks: a comparator merges two sorted neighbours, and gives the left one the lower half. */
class BlockSort {
  private final int threads;

  BlockSort(int threads, int cutoff) {
    this.threads = threads;
  }

  void sort(int[] values) {
    int width = (values.length + threads - 1) / threads;
    forEach(0, 1, block -> insert(values, block * width, Math.min(values.length, (block + 1) * width)));
    for (int phase = 0; phase < threads; phase++) {
      forEach(phase % 2, 2, block -> merge(values, block * width, (block + 1) * width, (block + 2) * width));
    }
  }

  private void forEach(int first, int stride, IntConsumer job) {
    List<CompletableFuture<Void>> jobs = new ArrayList<>();
    for (int i = first; i < threads; i += stride) {
      int block = i;
      jobs.add(CompletableFuture.runAsync(() -> job.accept(block)));
    }
    jobs.forEach(CompletableFuture::join);
  }

  private static void insert(int[] values, int from, int to) {
    for (int i = from + 1; i < to; i++) {
      int value = values[i];
      int at = i;
      for (; at > from && values[at - 1] > value; at--) {
        values[at] = values[at - 1];
      }
      values[at] = value;
    }
  }

  private static void merge(int[] values, int from, int middle, int end) {
    int to = Math.min(end, values.length);
    if (middle < to) {
      int[] low = Arrays.copyOfRange(values, from, middle);
      for (int left = 0, right = middle, out = from; left < low.length; out++) {
        values[out] = right < to && values[right] < low[left] ? values[right++] : low[left++];
      }
    }
  }
}
