/** A lazy skip list set. The handout says what you may use and what is graded. */
public class LazySkipList<T> {
  // A node is linked one level at a time. From which instant is its item in the set?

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
