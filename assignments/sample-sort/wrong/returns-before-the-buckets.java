// expect: wrong-result
// Nobody waits for the tasks that sort the buckets.
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

class SampleSort {
  private static final int SAMPLES_PER_BUCKET = 16;

  private final ForkJoinPool pool;
  private final int cutoff;

  public SampleSort(int threads, int cutoff) {
    pool = new ForkJoinPool(threads);
    this.cutoff = cutoff;
  }

  public void sort(int[] values) {
    int parts = Math.max(1, Math.min(pool.getParallelism(), values.length / cutoff));
    int[] splitters = splitters(values, parts);
    int[][][] piles = new int[parts][][];
    inParallel(parts, share -> piles[share] = deal(share(values, share, parts), splitters));
    IntStream.range(0, parts).forEach(bucket -> pool.execute(() -> gather(values, piles, bucket)));
  }

  private static int[] splitters(int[] values, int parts) {
    int[] sample = new int[Math.min(values.length, SAMPLES_PER_BUCKET * parts)];
    Arrays.setAll(sample, i -> values[(int) ((long) i * values.length / sample.length)]);
    Arrays.sort(sample);
    return IntStream.range(1, parts).map(i -> sample[i * sample.length / parts]).toArray();
  }

  private static int[] share(int[] values, long share, int parts) {
    long length = values.length;
    return Arrays.copyOfRange(values, (int) (length * share / parts), (int) (length * (share + 1) / parts));
  }

  private static int[][] deal(int[] share, int[] splitters) {
    int[][] piles = new int[splitters.length + 1][];
    int[] sizes = new int[piles.length];
    int[] buckets = new int[share.length];
    for (int i = 0; i < share.length; i++) {
      int found = Arrays.binarySearch(splitters, share[i]);
      buckets[i] = found < 0 ? -found - 1 : found;
      sizes[buckets[i]]++;
    }
    Arrays.setAll(piles, bucket -> new int[sizes[bucket]]);
    for (int i = 0; i < share.length; i++) {
      piles[buckets[i]][--sizes[buckets[i]]] = share[i];
    }
    return piles;
  }

  private static void gather(int[] values, int[][][] piles, int bucket) {
    int from = 0;
    for (int[][] own : piles) {
      for (int earlier = 0; earlier < bucket; earlier++) {
        from += own[earlier].length;
      }
    }
    int to = from;
    for (int[][] own : piles) {
      System.arraycopy(own[bucket], 0, values, to, own[bucket].length);
      to += own[bucket].length;
    }
    Arrays.sort(values, from, to);
  }

  private void inParallel(int parts, IntConsumer job) {
    List<ForkJoinTask<?>> tasks = new ArrayList<>();
    for (int i = 0; i < parts; i++) {
      int part = i;
      tasks.add(pool.submit(() -> job.accept(part)));
    }
    tasks.forEach(ForkJoinTask::join);
  }
}
