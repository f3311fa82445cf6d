/** A coarse-grained list set. The handout says what you may use and what is graded. */
public class CoarseList<T> {
  // You need a node class, a first node and one lock. All three operations start with the same
  // search.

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
