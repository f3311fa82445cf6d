// expect: wrong-algorithm
// Each round combines every position with the one at twice the last distance, so the work is n log n.
import java.util.concurrent.Phaser;

class CarryLookaheadAdder {
  private final int threads;

  CarryLookaheadAdder(int threads, int cutoff) {
    this.threads = threads;
  }

  boolean[] add(boolean[] a, boolean[] b) throws InterruptedException {
    int n = a.length;
    boolean[] sum = new boolean[n + 1];
    int[][] effects = new int[2][n];
    Phaser barrier = new Phaser(threads);
    forEachBlock(block -> {
      int from = n * block / threads;
      int to = n * (block + 1) / threads;
      int[] old = effects[0];
      for (int i = from; i < to; i++) {
        old[i] = a[i] != b[i] ? -1 : a[i] ? 1 : 0;
      }
      barrier.arriveAndAwaitAdvance();
      for (int distance = 1; distance < n; distance *= 2) {
        int[] next = effects[old == effects[0] ? 1 : 0];
        for (int i = from; i < to; i++) {
          next[i] = old[Math.max(0, old[i] < 0 ? i - distance : i)];
        }
        old = next;
        barrier.arriveAndAwaitAdvance();
      }
      for (int i = from; i < to; i++) {
        sum[i] = a[i] ^ b[i] ^ (i > 0 && old[i - 1] == 1);
      }
      if (to == n && from < to) {
        sum[n] = old[n - 1] == 1;
      }
    });
    return sum;
  }

  private void forEachBlock(java.util.function.IntConsumer job) throws InterruptedException {
    Thread[] team = new Thread[threads];
    for (int t = 0; t < threads; t++) {
      int block = t;
      team[t] = new Thread(() -> job.accept(block));
      team[t].start();
    }
    for (Thread member : team) {
      member.join();
    }
  }
}
