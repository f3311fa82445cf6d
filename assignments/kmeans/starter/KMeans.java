/** K-means clustering. The handout says what you may use and what is graded. */
public class KMeans {
  public KMeans(int threads) {
    // Use a parallel stream, or give each thread a share of the points.
  }

  public double[][] cluster(double[][] points, double[][] centres, int rounds) {
    throw new UnsupportedOperationException("not written yet");
  }
}
