/** A cuckoo hash set. The handout says what you may use and what is graded. */
public class CuckooHashSet<T> {
  // An item has two places. What does a search see while it moves from one to the other?

  public CuckooHashSet(int capacity) {}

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
