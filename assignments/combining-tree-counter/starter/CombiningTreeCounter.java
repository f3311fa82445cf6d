/** A combining tree counter. The handout says what you may use and what is graded. */
public class CombiningTreeCounter {
  // Build a binary tree with a leaf for every two threads, and the count at its root.

  public CombiningTreeCounter(int width) {}

  public int getAndIncrement() throws InterruptedException {
    throw new UnsupportedOperationException("not written yet");
  }
}
