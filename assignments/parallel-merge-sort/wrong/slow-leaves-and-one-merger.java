// expect: too-coarse
// The caller does every merge. Only a slow sort of the short parts keeps the other threads busy.
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;

class ParallelMergeSort {
  private final int cutoff;

  ParallelMergeSort(int threads, int cutoff) {
    this.cutoff = cutoff;
  }

  void sort(int[] values) {
    List<CompletableFuture<Void>> parts = new ArrayList<>();
    for (int start = 0; start < values.length; start += cutoff) {
      int from = start;
      int to = Math.min(values.length, from + cutoff);
      parts.add(CompletableFuture.runAsync(() -> leaf(values, from, to)));
    }
    parts.forEach(CompletableFuture::join);
    int[] spare = new int[values.length];
    for (int width = cutoff; width < values.length; width *= 2) {
      for (int from = 0; from + width < values.length; from += 2 * width) {
        merge(values, spare, from, from + width, Math.min(values.length, from + 2 * width));
      }
    }
  }

  private static void leaf(int[] values, int from, int to) {
    if (to - from <= 64) {
      insert(values, from, to);
    } else {
      java.util.Arrays.sort(values, from, to);
    }
  }

  private static void merge(int[] values, int[] spare, int from, int middle, int to) {
    System.arraycopy(values, from, spare, from, middle - from);
    for (int left = from, right = middle, out = from; left < middle; out++) {
      values[out] = right < to && values[right] < spare[left] ? values[right++] : spare[left++];
    }
  }

  private static void insert(int[] values, int from, int to) {
    for (int i = from + 1; i < to; i++) {
      for (int at = i; at > from && values[at - 1] > values[at]; at--) {
        int value = values[at];
        values[at] = values[at - 1];
        values[at - 1] = value;
      }
    }
  }
}
