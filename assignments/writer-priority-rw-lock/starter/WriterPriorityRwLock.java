/** A readers-writers lock with writer priority. The handout says what you may use and what is graded. */
public class WriterPriorityRwLock {
  // A new reader needs to know who is inside, and also who is waiting.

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
