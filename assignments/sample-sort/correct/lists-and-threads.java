import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Phaser;
import java.util.stream.IntStream;

/** A team of threads with lists for buckets, and a random sample. */
class ListSampleSort {
  private final int threads;
  private final int cutoff;

  ListSampleSort(int threads, int cutoff) {
    this.threads = threads;
    this.cutoff = cutoff;
  }

  void sort(int[] values) throws InterruptedException {
    if (values.length <= cutoff) {
      Arrays.sort(values);
      return;
    }
    Random random = new Random();
    List<Integer> sample = new ArrayList<>();
    for (int i = 0; i < 32 * threads; i++) {
      sample.add(values[random.nextInt(values.length)]);
    }
    Collections.sort(sample);
    int[] splitters = IntStream.range(1, threads).map(i -> sample.get(32 * i)).toArray();
    List<List<Integer>> buckets = emptyBuckets();
    Phaser dealt = new Phaser(threads);
    Thread[] team = new Thread[threads];
    for (int t = 0; t < threads; t++) {
      int me = t;
      team[t] = new Thread(() -> {
        deal(values, me, splitters, buckets);
        dealt.arriveAndAwaitAdvance();
        int at = buckets.stream().limit(me).mapToInt(List::size).sum();
        for (int value : buckets.get(me).stream().mapToInt(Integer::intValue).sorted().toArray()) {
          values[at++] = value;
        }
      });
      team[t].start();
    }
    for (Thread member : team) {
      member.join();
    }
  }

  private void deal(int[] values, int me, int[] splitters, List<List<Integer>> buckets) {
    List<List<Integer>> own = emptyBuckets();
    for (int i = me; i < values.length; i += threads) {
      int bucket = 0;
      while (bucket < splitters.length && values[i] > splitters[bucket]) {
        bucket++;
      }
      own.get(bucket).add(values[i]);
    }
    for (int bucket = 0; bucket < threads; bucket++) {
      synchronized (buckets.get(bucket)) {
        buckets.get(bucket).addAll(own.get(bucket));
      }
    }
  }

  private List<List<Integer>> emptyBuckets() {
    List<List<Integer>> buckets = new ArrayList<>();
    for (int i = 0; i < threads; i++) {
      buckets.add(new ArrayList<>());
    }
    return buckets;
  }
}
