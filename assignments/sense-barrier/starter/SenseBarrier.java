/** A sense-reversing barrier. The handout says what you may use and what is graded. */
public class SenseBarrier {
  // One variable counts the arrivals. Another tells this round from the next.

  public SenseBarrier(int parties) {
    throw new UnsupportedOperationException("not written yet");
  }

  public void await() {
    throw new UnsupportedOperationException("not written yet");
  }
}
