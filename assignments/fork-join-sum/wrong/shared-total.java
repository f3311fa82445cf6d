// expect: data-race
// Each thread adds its part to one plain field.
class SharedTotal {
  private final int threads;
  private long total;

  SharedTotal(int threads, int cutoff) {
    this.threads = threads;
  }

  long sum(int[] values) throws InterruptedException {
    total = 0;
    Thread[] helpers = new Thread[threads];
    for (int t = 0; t < threads; t++) {
      int from = (int) ((long) values.length * t / threads);
      int to = (int) ((long) values.length * (t + 1) / threads);
      helpers[t] = new Thread(() -> {
        long part = 0;
        for (int i = from; i < to; i++) {
          part += values[i];
        }
        total += part;
      });
      helpers[t].start();
    }
    for (Thread helper : helpers) {
      helper.join();
    }
    return total;
  }
}
