/** Flat blocks, a thread for each, and a generate and a propagate flag for every block. */
class BlockAdder {
  private final int threads;

  BlockAdder(int threads, int cutoff) {
    this.threads = threads;
  }

  boolean[] add(boolean[] a, boolean[] b) throws InterruptedException {
    int n = a.length;
    boolean[] generates = new boolean[threads];
    boolean[] propagates = new boolean[threads];
    forEachBlock(block -> {
      boolean generate = false;
      boolean propagate = true;
      for (int i = n * block / threads; i < n * (block + 1) / threads; i++) {
        generate = a[i] && b[i] || (a[i] ^ b[i]) && generate;
        propagate &= a[i] ^ b[i];
      }
      generates[block] = generate;
      propagates[block] = propagate;
    });
    boolean[] carries = new boolean[threads + 1];
    for (int block = 0; block < threads; block++) {
      carries[block + 1] = generates[block] || propagates[block] && carries[block];
    }
    boolean[] sum = new boolean[n + 1];
    sum[n] = carries[threads];
    forEachBlock(block -> {
      boolean carry = carries[block];
      for (int i = n * block / threads; i < n * (block + 1) / threads; i++) {
        sum[i] = a[i] ^ b[i] ^ carry;
        carry = a[i] && b[i] || carry && (a[i] || b[i]);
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
