/** A list set with hazard pointers. The handout says what you may use and what is graded. */
public class HazardPointerList<T> {
  // Which nodes does a search still need? When is an announcement known to have come in time?

  public HazardPointerList(int threads) {}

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
