/** Prefix sums in parallel. The handout says what you may use and what is graded. */
public class ParallelPrefix {
  public ParallelPrefix(int threads, int cutoff) {
    // A ForkJoinPool, with one kind of task for each pass, is one way to do it.
  }

  public long[] prefixSums(int[] values) {
    throw new UnsupportedOperationException("not written yet");
  }
}
