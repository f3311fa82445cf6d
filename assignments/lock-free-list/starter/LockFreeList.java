/** A lock-free list set. The handout says what you may use and what is graded. */
public class LockFreeList<T> {
  // A link and its mark change together. Who unlinks a node whose remover is paused?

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
