/** A refinable hash set. The handout says what you may use and what is graded. */
public class RefinableHashSet<T> {
  // You chose a lock, and now you hold it. Does it still guard your bucket?

  public RefinableHashSet(int capacity) {}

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
