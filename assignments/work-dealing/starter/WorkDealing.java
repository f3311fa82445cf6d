/** A queue of tasks for each worker. The handout says what you may use and what is graded. */
public class WorkDealing {
  public WorkDealing(int workers) {
    // Give each queue a lock of its own.
  }

  public void add(int worker, Runnable task) {
    throw new UnsupportedOperationException("not written yet");
  }

  public Runnable take(int worker) {
    throw new UnsupportedOperationException("not written yet");
  }

  public int size(int worker) {
    throw new UnsupportedOperationException("not written yet");
  }

  public void balance(int worker, int other) {
    throw new UnsupportedOperationException("not written yet");
  }
}
