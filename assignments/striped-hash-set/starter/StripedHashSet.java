/** A hash set with striped locks. The handout says what you may use and what is graded. */
public class StripedHashSet<T> {
  // Which lock guards a bucket, and what must a resize hold?

  public StripedHashSet(int capacity) {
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
