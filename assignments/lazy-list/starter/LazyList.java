/** A lazy list set. The handout says what you may use and what is graded. */
public class LazyList<T> {
  // Each node needs a lock and a mark. Ask which of its fields are read without that lock.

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
