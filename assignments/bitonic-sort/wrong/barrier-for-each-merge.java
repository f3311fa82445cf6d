// expect: wrong-result
// The team meets after each merge, but not between its layers.
import java.util.concurrent.Phaser;

class LayeredSort {
  private final int threads;

  LayeredSort(int threads, int cutoff) {
    this.threads = threads;
  }

  void sort(int[] values) throws InterruptedException {
    Phaser barrier = new Phaser(threads);
    Thread[] team = new Thread[threads];
    for (int t = 0; t < threads; t++) {
      int from = values.length * t / threads;
      int to = values.length * (t + 1) / threads;
      team[t] = new Thread(() -> {
        for (int run = 2; run <= values.length; run *= 2) {
          for (int gap = run / 2; gap > 0; gap /= 2) {
            layer(values, from, to, run, gap);
          }
          barrier.arriveAndAwaitAdvance();
        }
      });
      team[t].start();
    }
    for (Thread member : team) {
      member.join();
    }
  }

  private static void layer(int[] values, int from, int to, int run, int gap) {
    for (int i = from; i < to; i++) {
      int partner = i ^ gap;
      if (partner > i && (values[i] > values[partner]) == ((i & run) == 0)) {
        int value = values[i];
        values[i] = values[partner];
        values[partner] = value;
      }
    }
  }
}
