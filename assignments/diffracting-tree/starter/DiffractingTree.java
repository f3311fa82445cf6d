/** A diffracting tree counter. The handout says what you may use and what is graded. */
public class DiffractingTree {
  // You need a tree of balancers, each with a prism and a toggle, and a counter at each leaf.

  public DiffractingTree(int width) {}

  public int getAndIncrement() {
    throw new UnsupportedOperationException("not written yet");
  }
}
