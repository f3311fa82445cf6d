/** An optimistic list set. The handout says what you may use and what is graded. */
public class OptimisticList<T> {
  // Search, lock, validate. Which fields does the search read without a lock?

  public boolean add(T item) {
    throw new UnsupportedOperationException("not written yet");
  }

  public boolean remove(T item) {
    throw new UnsupportedOperationException("not written yet");
  }

  public boolean contains(T item) {
    throw new UnsupportedOperationException("not written yet");
  }
}
