/** A work-stealing deque. The handout says what you may use and what is graded. */
public class WorkStealingDeque<T> {
  public WorkStealingDeque(int capacity) {
    // The deque may keep this capacity, or grow when it is full.
  }

  /** Only the owner calls this. */
  public void pushBottom(T task) {
    throw new UnsupportedOperationException("not written yet");
  }

  /** Only the owner calls this. */
  public T popBottom() {
    throw new UnsupportedOperationException("not written yet");
  }

  /** Any thread may call this. */
  public T popTop() {
    throw new UnsupportedOperationException("not written yet");
  }
}
