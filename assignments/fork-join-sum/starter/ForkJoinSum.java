/** A parallel sum. The handout says what you may use and what is graded. */
public class ForkJoinSum {
  public ForkJoinSum(int threads, int cutoff) {
    // A ForkJoinPool and a subclass of RecursiveTask<Long> are one way to do it.
  }

  public long sum(int[] values) {
    throw new UnsupportedOperationException("not written yet");
  }
}
