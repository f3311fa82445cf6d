// expect: too-coarse
// One thread assigns all the points.
class KMeans {
  private record Tally(double[][] sums, int[] counts) {
    Tally(double[][] centres) {
      this(new double[centres.length][centres[0].length], new int[centres.length]);
    }

    void add(int centre, double[] sum, int count) {
      counts[centre] += count;
      for (int d = 0; d < sum.length; d++) {
        sums[centre][d] += sum[d];
      }
    }
  }

  private final int threads;

  public KMeans(int threads) {
    this.threads = 1;
  }

  public double[][] cluster(double[][] points, double[][] centres, int rounds) throws InterruptedException {
    for (int round = 0; round < rounds; round++) {
      Tally total = tally(points, centres);
      for (int c = 0; c < centres.length; c++) {
        for (int d = 0; d < centres[c].length && total.counts[c] > 0; d++) {
          centres[c][d] = total.sums[c][d] / total.counts[c];
        }
      }
    }
    return centres;
  }

  private Tally tally(double[][] points, double[][] centres) throws InterruptedException {
    Tally[] shares = new Tally[threads];
    Thread[] team = new Thread[threads];
    for (int t = 0; t < threads; t++) {
      int member = t;
      team[t] = new Thread(() -> shares[member] = share(points, centres, member));
      team[t].start();
    }
    Tally total = new Tally(centres);
    for (int t = 0; t < threads; t++) {
      team[t].join();
      for (int c = 0; c < centres.length; c++) {
        total.add(c, shares[t].sums[c], shares[t].counts[c]);
      }
    }
    return total;
  }

  private Tally share(double[][] points, double[][] centres, int member) {
    Tally share = new Tally(centres);
    for (int i = member; i < points.length; i += threads) {
      share.add(nearest(points[i], centres), points[i], 1);
    }
    return share;
  }

  private static int nearest(double[] point, double[][] centres) {
    int nearest = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int c = 0; c < centres.length; c++) {
      double square = 0;
      for (int d = 0; d < point.length; d++) {
        double gap = point[d] - centres[c][d];
        square += gap * gap;
      }
      if (square < least) {
        least = square;
        nearest = c;
      }
    }
    return nearest;
  }
}
