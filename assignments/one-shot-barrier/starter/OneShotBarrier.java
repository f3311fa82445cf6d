/** A barrier for one round. The handout says what you may use and what is graded. */
public class OneShotBarrier {
  // How does a thread know that it is the last, and how do the others find out?

  public OneShotBarrier(int parties) {
    throw new UnsupportedOperationException("not written yet");
  }

  public void await() throws InterruptedException {
    throw new UnsupportedOperationException("not written yet");
  }
}
