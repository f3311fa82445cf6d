/** A reusable barrier. The handout says what you may use and what is graded. */
public class ReusableBarrier {
  // A waiter must be able to tell its own round from the next one.

  public ReusableBarrier(int parties) {
    throw new UnsupportedOperationException("not written yet");
  }

  public void await() throws InterruptedException {
    throw new UnsupportedOperationException("not written yet");
  }
}
