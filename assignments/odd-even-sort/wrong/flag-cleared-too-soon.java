// expect: deadlock
// One thread clears the flag for the next round while a slower one has yet to read it, and so leaves.
import java.util.concurrent.BrokenBarrierException;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.atomic.AtomicBoolean;

class OddEvenSort {
  private final int threads;
  private final int cutoff;

  public OddEvenSort(int threads, int cutoff) {
    this.threads = threads;
    this.cutoff = cutoff;
  }

  public void sort(int[] values) throws InterruptedException {
    Thread[] team = new Thread[Math.max(1, Math.min(threads, values.length / cutoff))];
    AtomicBoolean swapped = new AtomicBoolean();
    CyclicBarrier barrier = new CyclicBarrier(team.length);
    for (int t = 0; t < team.length; t++) {
      int member = t;
      team[t] = new Thread(() -> work(values, member, barrier, swapped));
      team[t].start();
    }
    for (Thread member : team) {
      member.join();
    }
  }

  private static void work(int[] values, int member, CyclicBarrier barrier, AtomicBoolean swapped) {
    do {
      boolean changed = compare(values, 0, member, barrier.getParties());
      if (member == 0) {
        swapped.set(false);
      }
      await(barrier);
      if (compare(values, 1, member, barrier.getParties()) || changed) {
        swapped.set(true);
      }
      await(barrier);
    } while (swapped.get());
  }

  private static boolean compare(int[] values, int parity, int member, int members) {
    boolean changed = false;
    long pairs = (values.length - parity) / 2;
    int end = parity + 2 * (int) (pairs * (member + 1) / members);
    for (int i = parity + 2 * (int) (pairs * member / members); i < end; i += 2) {
      int value = values[i];
      if (value > values[i + 1]) {
        values[i] = values[i + 1];
        values[i + 1] = value;
        changed = true;
      }
    }
    return changed;
  }

  private static void await(CyclicBarrier barrier) {
    try {
      barrier.await();
    } catch (InterruptedException | BrokenBarrierException e) {
      throw new IllegalStateException(e);
    }
  }
}
