/** A hash set under one lock. The handout says what you may use and what is graded. */
public class CoarseHashSet<T> {
  // One lock guards the buckets, the size and the table itself.

  public CoarseHashSet(int capacity) {
    // Set up your fields here.
  }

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
