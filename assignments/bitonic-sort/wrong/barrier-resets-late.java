// expect: deadlock
// The last to arrive opens the barrier before it resets the count, which can erase an early arrival.
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;

class LayeredSort {
  private final int threads;

  LayeredSort(int threads, int cutoff) {
    this.threads = threads;
  }

  void sort(int[] values) throws InterruptedException {
    Barrier barrier = new Barrier();
    Thread[] team = new Thread[threads];
    for (int t = 0; t < threads; t++) {
      int from = values.length * t / threads;
      int to = values.length * (t + 1) / threads;
      team[t] = new Thread(() -> {
        for (int run = 2; run <= values.length; run *= 2) {
          for (int gap = run / 2; gap > 0; gap /= 2) {
            layer(values, from, to, run, gap);
            barrier.await();
          }
        }
      });
      team[t].start();
    }
    for (Thread member : team) {
      member.join();
    }
  }

  private class Barrier {
    private final AtomicInteger arrived = new AtomicInteger();
    private volatile CompletableFuture<Void> gate = new CompletableFuture<>();

    void await() {
      CompletableFuture<Void> mine = gate;
      if (arrived.incrementAndGet() == threads) {
        gate = new CompletableFuture<>();
        mine.complete(null);
        arrived.set(0);
      }
      mine.join();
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
