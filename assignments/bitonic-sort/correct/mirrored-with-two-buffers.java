import java.util.concurrent.Phaser;

/** All comparators point one way. Each wire takes a minimum or a maximum for itself, and writes it to a second array. */
class MirroredSort {
  private final int threads;

  MirroredSort(int threads, int cutoff) {
    this.threads = threads;
  }

  void sort(int[] values) throws InterruptedException {
    int[] spare = new int[values.length];
    Phaser barrier = new Phaser(threads);
    Thread[] team = new Thread[threads];
    for (int t = 0; t < threads; t++) {
      int from = values.length * t / threads;
      int to = values.length * (t + 1) / threads;
      team[t] = new Thread(() -> work(values, spare, from, to, barrier));
      team[t].start();
    }
    for (Thread member : team) {
      member.join();
    }
  }

  private static void work(int[] values, int[] spare, int from, int to, Phaser barrier) {
    int[] source = values;
    for (int run = 2; run <= values.length; run *= 2) {
      for (int gap = run / 2; gap > 0; gap /= 2) {
        int[] target = source == values ? spare : values;
        int mask = gap == run / 2 ? run - 1 : gap;
        for (int i = from; i < to; i++) {
          int partner = i ^ mask;
          target[i] = i < partner ? Math.min(source[i], source[partner]) : Math.max(source[i], source[partner]);
        }
        barrier.arriveAndAwaitAdvance();
        source = target;
      }
    }
    System.arraycopy(source, from, values, from, to - from);
  }
}
