import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A parallel stream groups the points by their nearest centre. */
class StreamKMeans {
  StreamKMeans(int threads) {}

  double[][] cluster(double[][] points, double[][] centres, int rounds) {
    if (rounds == 0) {
      return centres;
    }
    Map<Integer, List<double[]>> clusters =
        Arrays.stream(points).parallel().collect(Collectors.groupingBy(point -> closest(point, centres)));
    double[][] moved = centres.clone();
    clusters.forEach((centre, members) -> moved[centre] = mean(members));
    return cluster(points, moved, rounds - 1);
  }

  private static int closest(double[] point, double[][] centres) {
    int best = 0;
    double bestDistance = distance(point, centres[0]);
    for (int c = 1; c < centres.length; c++) {
      double distance = distance(point, centres[c]);
      if (distance < bestDistance) {
        best = c;
        bestDistance = distance;
      }
    }
    return best;
  }

  private static double distance(double[] one, double[] other) {
    double sum = 0;
    for (int d = 0; d < one.length; d++) {
      sum += Math.pow(one[d] - other[d], 2);
    }
    return Math.sqrt(sum);
  }

  private static double[] mean(List<double[]> members) {
    double[] mean = new double[members.get(0).length];
    for (double[] member : members) {
      for (int d = 0; d < mean.length; d++) {
        mean[d] += member[d] / members.size();
      }
    }
    return mean;
  }
}
