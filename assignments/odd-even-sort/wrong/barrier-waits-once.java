// expect: data-race
// The barrier does not check again after its wait, so a spurious wake-up lets a thread into the next phase.
class OddEvenSort {
  private final int threads;
  private final int cutoff;

  public OddEvenSort(int threads, int cutoff) {
    this.threads = threads;
    this.cutoff = cutoff;
  }

  public void sort(int[] values) throws InterruptedException {
    Thread[] team = new Thread[Math.max(1, Math.min(threads, values.length / cutoff))];
    Barrier barrier = new Barrier(team.length);
    for (int t = 0; t < team.length; t++) {
      int member = t;
      team[t] = new Thread(() -> work(values, member, barrier));
      team[t].start();
    }
    for (Thread member : team) {
      member.join();
    }
  }

  private static void work(int[] values, int member, Barrier barrier) {
    for (int phase = 0; phase < values.length; phase++) {
      compare(values, phase % 2, member, barrier.parties);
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

  private static class Barrier {
    final int parties;
    private int arrived;

    Barrier(int parties) {
      this.parties = parties;
    }

    synchronized void await() throws InterruptedException {
      if (++arrived < parties) {
        wait();
      } else {
        arrived = 0;
        notifyAll();
      }
    }
  }

  private static void await(Barrier barrier) {
    try {
      barrier.await();
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }
}
