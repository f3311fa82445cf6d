// expect: deadlock
// The half that finishes second is to merge, but the flag is read and set in two steps: both may leave.
import java.util.Arrays;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicBoolean;

class ParallelMergeSort {
  private final ForkJoinPool pool;
  private final int cutoff;

  ParallelMergeSort(int threads, int cutoff) {
    pool = new ForkJoinPool(threads);
    this.cutoff = cutoff;
  }

  void sort(int[] values) throws InterruptedException {
    CountDownLatch done = new CountDownLatch(1);
    sort(values, 0, values.length, done::countDown);
    done.await();
  }

  private void sort(int[] values, int from, int to, Runnable then) {
    if (to - from <= cutoff) {
      Arrays.sort(values, from, to);
      then.run();
      return;
    }
    int middle = (from + to) >>> 1;
    AtomicBoolean oneIsDone = new AtomicBoolean();
    Runnable finish = () -> {
      if (oneIsDone.get()) {
        merge(values, from, middle, to);
        then.run();
      } else {
        oneIsDone.set(true);
      }
    };
    pool.execute(() -> sort(values, from, middle, finish));
    sort(values, middle, to, finish);
  }

  private static void merge(int[] values, int from, int middle, int to) {
    int[] low = Arrays.copyOfRange(values, from, middle);
    for (int left = 0, right = middle, out = from; left < low.length; out++) {
      values[out] = right < to && values[right] < low[left] ? values[right++] : low[left++];
    }
  }
}
