/** A bitonic sort. The handout says what you may use and what is graded. */
public class BitonicSort {
  public BitonicSort(int threads, int cutoff) {
    // Fork and join along the recursion, or let a team of threads meet after each layer.
  }

  public void sort(int[] values) {
    throw new UnsupportedOperationException("not written yet");
  }
}
