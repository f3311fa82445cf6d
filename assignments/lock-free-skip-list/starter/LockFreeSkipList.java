/** A lock-free skip list set. The handout says what you may use and what is graded. */
public class LockFreeSkipList<T> {
  // One level decides what is in the set. In which order are the others linked, and marked?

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
