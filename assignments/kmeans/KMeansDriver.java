import java.util.Arrays;

/**
 * Hands the submission points, and compares its centres with those of a sequential run. Coordinates are whole numbers,
 * so that a sum is the same in any order.
 */
class KMeansDriver {
  private static final double TOLERANCE = 1e-6;
  private static final int WIDE = 8;

  private final int threads;
  private Solution solution;
  private double[][] prepared;

  KMeansDriver(int threads) {
    this.threads = threads;
  }

  void cluster(int points, int centres, int rounds) throws Exception {
    check(scatter(points, 2, 1), scatter(centres, 2, 2), rounds);
  }

  void clusterWide(int points, int centres) throws Exception {
    check(scatter(points, WIDE, 3), scatter(centres, WIDE, 4), 1);
  }

  void clusterTies() throws Exception {
    check(new double[][] {{0}, {4}, {8}, {12}, {16}}, new double[][] {{8}, {0}, {16}}, 1);
  }

  void clusterFarCentre() throws Exception {
    check(new double[][] {{1, 1}, {3, 1}, {9, 9}, {9, 7}}, new double[][] {{0, 0}, {900, -900}, {8, 8}}, 2);
  }

  void prepare(int points) {
    prepared = scatter(points, WIDE, 3);
  }

  void clusterPrepared() throws Exception {
    solution().cluster(prepared, scatter(16, WIDE, 4), 1);
  }

  private Solution solution() throws Exception {
    if (solution == null) {
      solution = new Solution(threads);
    }
    return solution;
  }

  private void check(double[][] points, double[][] centres, int rounds) throws Exception {
    double[][] expected = centres;
    for (int round = 0; round < rounds; round++) {
      expected = moved(points, expected);
    }
    double[][] given = copy(points);
    double[][] actual = solution().cluster(given, copy(centres), rounds);
    if (actual == null || actual.length != centres.length) {
      throw new AssertionError("wrong-result: cluster was given " + centres.length + " centres, and returned "
          + (actual == null ? "null" : String.valueOf(actual.length)));
    } else if (!Arrays.deepEquals(given, points)) {
      throw new AssertionError("wrong-result: cluster changed the points that it was given");
    }
    for (int c = 0; c < centres.length; c++) {
      if (!isClose(actual[c], expected[c])) {
        throw new AssertionError("wrong-result: centre " + c + " started at " + Arrays.toString(centres[c]) + ". After "
            + rounds + (rounds == 1 ? " round" : " rounds") + " it should be at " + Arrays.toString(expected[c])
            + ", not " + Arrays.toString(actual[c]));
      }
    }
  }

  private static boolean isClose(double[] actual, double[] expected) {
    boolean close = actual != null && actual.length == expected.length;
    for (int d = 0; close && d < expected.length; d++) {
      close = Math.abs(actual[d] - expected[d]) <= TOLERANCE;
    }
    return close;
  }

  private static double[][] moved(double[][] points, double[][] centres) {
    double[][] means = new double[centres.length][centres[0].length];
    int[] counts = new int[centres.length];
    for (double[] point : points) {
      int centre = nearest(point, centres);
      counts[centre]++;
      for (int d = 0; d < point.length; d++) {
        means[centre][d] += point[d];
      }
    }
    for (int c = 0; c < centres.length; c++) {
      for (int d = 0; d < means[c].length; d++) {
        means[c][d] = counts[c] == 0 ? centres[c][d] : means[c][d] / counts[c];
      }
    }
    return means;
  }

  private static int nearest(double[] point, double[][] centres) {
    int nearest = 0;
    double least = Double.MAX_VALUE;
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

  private static double[][] scatter(int count, int dimensions, int seed) {
    double[][] points = new double[count][dimensions];
    int state = seed * 0x9E3779B9;
    for (double[] point : points) {
      for (int d = 0; d < dimensions; d++) {
        state = state * 1_664_525 + 1_013_904_223;
        point[d] = state >> 22;
      }
    }
    return points;
  }

  private static double[][] copy(double[][] rows) {
    double[][] copy = new double[rows.length][];
    for (int i = 0; i < rows.length; i++) {
      copy[i] = rows[i].clone();
    }
    return copy;
  }
}
