/** An adder for long binary numbers. The handout says what you may use and what is graded. */
public class CarryLookaheadAdder {
  public CarryLookaheadAdder(int threads, int cutoff) {
    // First find what each part does to a carry. Then give each part its carry.
  }

  public boolean[] add(boolean[] a, boolean[] b) {
    throw new UnsupportedOperationException("not written yet");
  }
}
