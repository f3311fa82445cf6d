/** A combining-tree barrier. The handout says what you may use and what is graded. */
public class TreeBarrier {
  // Each node is a small barrier with a parent. Each thread needs a node to start at.

  public TreeBarrier(int parties) {
    // Make the shared state here.
  }

  public void await() {
    throw new UnsupportedOperationException("not written yet");
  }
}
