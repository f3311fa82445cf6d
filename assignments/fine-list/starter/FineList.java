/** A fine-grained list set. The handout says what you may use and what is graded. */
public class FineList<T> {
  // Each node needs its own lock. Decide which locks a thread must hold to read a link, and to
  // change one.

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
