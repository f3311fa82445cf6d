// expect: data-race
// Room in a bucket is reserved by a read and then a write, so two shares can get the same room.
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

class ScatterSort {
  private final int threads;

  ScatterSort(int threads, int cutoff) {
    this.threads = threads;
  }

  void sort(int[] values) throws InterruptedException, ExecutionException {
    if (values.length < 2) {
      return;
    }
    int[] sample = new int[8 * threads];
    Arrays.setAll(sample, i -> values[ThreadLocalRandom.current().nextInt(values.length)]);
    Arrays.sort(sample);
    int[][] counts = new int[threads][threads];
    inParallel(share -> {
      for (int i = share; i < values.length; i += threads) {
        counts[share][bucketOf(values[i], sample)]++;
      }
    });
    int[] starts = new int[threads + 1];
    for (int bucket = 0; bucket < threads; bucket++) {
      starts[bucket + 1] = starts[bucket];
      for (int[] own : counts) {
        starts[bucket + 1] += own[bucket];
      }
    }
    AtomicIntegerArray free = new AtomicIntegerArray(starts);
    int[] spare = new int[values.length];
    inParallel(share -> {
      int[] next = new int[threads];
      for (int bucket = 0; bucket < threads; bucket++) {
        next[bucket] = free.get(bucket);
        free.set(bucket, next[bucket] + counts[share][bucket]);
      }
      for (int i = share; i < values.length; i += threads) {
        spare[next[bucketOf(values[i], sample)]++] = values[i];
      }
    });
    inParallel(bucket -> Arrays.sort(spare, starts[bucket], starts[bucket + 1]));
    for (int i = 0; i < values.length; i++) {
      values[i] = spare[i];
    }
  }

  private int bucketOf(int value, int[] sample) {
    int bucket = 0;
    while (bucket < threads - 1 && value >= sample[8 * (bucket + 1)]) {
      bucket++;
    }
    return bucket;
  }

  private void inParallel(IntConsumer job) throws InterruptedException, ExecutionException {
    ExecutorService executor = Executors.newFixedThreadPool(threads);
    List<Future<?>> jobs = new ArrayList<>();
    IntStream.range(0, threads).forEach(i -> jobs.add(executor.submit(() -> job.accept(i))));
    executor.shutdown();
    for (Future<?> started : jobs) {
      started.get();
    }
  }
}
