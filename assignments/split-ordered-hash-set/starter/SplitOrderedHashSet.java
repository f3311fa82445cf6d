/** A split-ordered hash set. The handout says what you may use and what is graded. */
public class SplitOrderedHashSet<T> {
  // Items never move. Where in the list does a new bucket begin, and who puts its sentinel there?

  public SplitOrderedHashSet(int capacity) {}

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
