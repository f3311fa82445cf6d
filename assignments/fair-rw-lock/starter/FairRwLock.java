/** A fair readers-writers lock. The handout says what you may use and what is graded. */
public class FairRwLock {
  // Besides who is inside, the lock needs to know whose turn it is.

  public void acquireRead() throws InterruptedException {
    throw new UnsupportedOperationException("not written yet");
  }

  public void releaseRead() {
    throw new UnsupportedOperationException("not written yet");
  }

  public void acquireWrite() throws InterruptedException {
    throw new UnsupportedOperationException("not written yet");
  }

  public void releaseWrite() {
    throw new UnsupportedOperationException("not written yet");
  }
}
