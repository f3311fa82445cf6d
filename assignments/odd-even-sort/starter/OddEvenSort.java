/** An odd-even transposition sort. The handout says what you may use and what is graded. */
public class OddEvenSort {
  public OddEvenSort(int threads, int cutoff) {
    // A team of threads and a CyclicBarrier are one way to do it.
  }

  public void sort(int[] values) {
    throw new UnsupportedOperationException("not written yet");
  }
}
