// expect: wrong-result
// There are n - 1 phases, as there are passes in a bubble sort.
import java.util.concurrent.BrokenBarrierException;
import java.util.concurrent.CyclicBarrier;

class OddEvenSort {
  private final int threads;
  private final int cutoff;

  public OddEvenSort(int threads, int cutoff) {
    this.threads = threads;
    this.cutoff = cutoff;
  }

  public void sort(int[] values) throws InterruptedException {
    Thread[] team = new Thread[Math.max(1, Math.min(threads, values.length / cutoff))];
    CyclicBarrier barrier = new CyclicBarrier(team.length);
    for (int t = 0; t < team.length; t++) {
      int member = t;
      team[t] = new Thread(() -> work(values, member, barrier));
      team[t].start();
    }
    for (Thread member : team) {
      member.join();
    }
  }

  private static void work(int[] values, int member, CyclicBarrier barrier) {
    for (int phase = 0; phase < values.length - 1; phase++) {
      compare(values, phase % 2, member, barrier.getParties());
      await(barrier);
    }
  }

  private static void compare(int[] values, int parity, int member, int members) {
    long pairs = (values.length - parity) / 2;
    int end = parity + 2 * (int) (pairs * (member + 1) / members);
    for (int i = parity + 2 * (int) (pairs * member / members); i < end; i += 2) {
      int value = values[i];
      if (value > values[i + 1]) {
        values[i] = values[i + 1];
        values[i + 1] = value;
      }
    }
  }

  private static void await(CyclicBarrier barrier) {
    try {
      barrier.await();
    } catch (InterruptedException | BrokenBarrierException e) {
      throw new IllegalStateException(e);
    }
  }
}
