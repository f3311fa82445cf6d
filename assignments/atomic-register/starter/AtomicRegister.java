/** An atomic register from regular ones. The handout says what you may use and what is graded. */
public class AtomicRegister<T> {
  // RegularCell is supplied. Each cell carries news from one thread to one other.

  public AtomicRegister(int readers, T initial) {
    // Make the cells here.
  }

  public void write(T value) {
    throw new UnsupportedOperationException("not written yet");
  }

  public T read(int reader) {
    throw new UnsupportedOperationException("not written yet");
  }
}
