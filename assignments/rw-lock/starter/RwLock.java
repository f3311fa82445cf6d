/** A readers-writers lock. The handout says what you may use and what is graded. */
public class RwLock {
  // What must a newcomer know about those who are inside?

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
