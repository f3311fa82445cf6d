import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicBoolean;

/** Stops after an even and an odd phase without a swap. The barrier itself takes that decision. */
class EarlyStopSort {
  private final int threads;

  EarlyStopSort(int threads, int cutoff) {
    this.threads = threads;
  }

  void sort(int[] values) throws InterruptedException {
    AtomicBoolean swapped = new AtomicBoolean();
    Phaser barrier = new Phaser(threads) {
      @Override
      protected boolean onAdvance(int phase, int parties) {
        return phase % 2 == 1 && !swapped.getAndSet(false);
      }
    };
    Thread[] team = new Thread[threads];
    for (int t = 0; t < threads; t++) {
      int from = values.length * t / threads;
      int to = values.length * (t + 1) / threads;
      team[t] = new Thread(() -> {
        for (int parity = 0; !barrier.isTerminated(); parity ^= 1) {
          if (pass(values, from + ((from ^ parity) & 1), to)) {
            swapped.set(true);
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

  private static boolean pass(int[] values, int from, int to) {
    boolean swapped = false;
    for (int i = from; i < to && i + 1 < values.length; i += 2) {
      if (values[i] > values[i + 1]) {
        int value = values[i];
        values[i] = values[i + 1];
        values[i + 1] = value;
        swapped = true;
      }
    }
    return swapped;
  }
}
