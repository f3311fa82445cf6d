// expect: too-coarse
// There are never more than four blocks, so the span stays a quarter of the work.
class BlockAdder {
  private final int threads;

  BlockAdder(int threads, int cutoff) {
    this.threads = Math.min(threads, 4);
  }

  boolean[] add(boolean[] a, boolean[] b) throws InterruptedException {
    int n = a.length;
    boolean[] generates = new boolean[threads];
    boolean[] propagates = new boolean[threads];
    forEachBlock(block -> {
      int from = n * block / threads;
      int i = n * (block + 1) / threads - 1;
      while (i >= from && a[i] != b[i]) {
        i--;
      }
      generates[block] = i >= from && a[i];
      propagates[block] = i < from;
    });
    boolean[] carries = new boolean[threads + 1];
    for (int block = 0; block < threads; block++) {
      carries[block + 1] = generates[block] || propagates[block] && carries[block];
    }
    boolean[] sum = new boolean[n + 1];
    sum[n] = carries[threads];
    forEachBlock(block -> {
      boolean carry = carries[block];
      for (int i = n * block / threads, to = n * (block + 1) / threads; i < to; i++) {
        boolean differ = a[i] ^ b[i];
        sum[i] = differ ^ carry;
        if (!differ) {
          carry = a[i];
        }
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
