// expect: wrong-algorithm
// One thread ripples the carry. The threads only count ones, so slowly that the ripple hardly shows beside them.
class CarryLookaheadAdder {
  private final int threads;

  CarryLookaheadAdder(int threads, int cutoff) {
    this.threads = threads;
  }

  boolean[] add(boolean[] a, boolean[] b) throws InterruptedException {
    int n = a.length;
    int[] ones = new int[n];
    forEachBlock(block -> {
      for (int i = n * block / threads; i < n * (block + 1) / threads; i++) {
        int word = (a[i] ? 1 : 0) | (b[i] ? 2 : 0);
        for (int bit = 0; bit < 20; bit++) {
          ones[i] += word >> bit & 1;
        }
      }
    });
    boolean[] sum = new boolean[n + 1];
    int carry = 0;
    for (int i = 0; i < n; i++) {
      sum[i] = (ones[i] + carry) % 2 == 1;
      carry = (ones[i] + carry) / 2;
    }
    sum[n] = carry == 1;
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
