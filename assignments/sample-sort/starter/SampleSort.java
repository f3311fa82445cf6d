/** A sample sort. The handout says what you may use and what is graded. */
public class SampleSort {
  public SampleSort(int threads, int cutoff) {
    // An executor with one task for each share, and then one for each bucket, is one way to do it.
  }

  public void sort(int[] values) {
    throw new UnsupportedOperationException("not written yet");
  }
}
