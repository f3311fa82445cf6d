// expect: wrong-algorithm
// A rank sort: each value is compared with all the others, and goes straight to its place.
class OddEvenSort {
  private final int threads;

  OddEvenSort(int threads, int cutoff) {
    this.threads = threads;
  }

  void sort(int[] values) throws InterruptedException {
    int[] input = values.clone();
    Thread[] team = new Thread[threads];
    for (int t = 0; t < threads; t++) {
      int first = t;
      team[t] = new Thread(() -> {
        for (int i = first; i < input.length; i += threads) {
          values[rank(input, i)] = input[i];
        }
      });
      team[t].start();
    }
    for (Thread member : team) {
      member.join();
    }
  }

  private static int rank(int[] input, int cell) {
    int rank = 0;
    for (int other = 0; other < input.length; other++) {
      rank += (other < cell ? input[other] <= input[cell] : input[other] < input[cell]) ? 1 : 0;
    }
    return rank;
  }
}
