/** A parallel merge sort. The handout says what you may use and what is graded. */
public class ParallelMergeSort {
  public ParallelMergeSort(int threads, int cutoff) {
    // A ForkJoinPool and a subclass of RecursiveAction are one way to do it.
  }

  public void sort(int[] values) {
    throw new UnsupportedOperationException("not written yet");
  }
}
