/** A compare-and-set counter. The handout says what you may use and what is graded. */
public class CasCounter {
  // One atomic location is enough. Decide what a thread does when another has changed it first.

  public int getAndIncrement() {
    throw new UnsupportedOperationException("not written yet");
  }

  public int get() {
    throw new UnsupportedOperationException("not written yet");
  }
}
