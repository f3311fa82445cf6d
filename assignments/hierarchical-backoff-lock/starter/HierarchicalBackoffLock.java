/** A hierarchical back-off lock. The handout says what you may use and what is graded. */
public class HierarchicalBackoffLock {
  // The lock is either free or held by a cluster. A thread's cluster is ThreadID.get() % 2.

  public void lock() {
    throw new UnsupportedOperationException("not written yet");
  }

  public void unlock() {
    throw new UnsupportedOperationException("not written yet");
  }
}
