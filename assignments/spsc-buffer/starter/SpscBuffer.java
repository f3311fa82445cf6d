/** A buffer for one producer and one consumer. The handout says what you may use and what is graded. */
public class SpscBuffer<T> {
  // Give each shared variable one writer. When does a slot change hands?

  public SpscBuffer(int capacity) {
    // Set up your fields here.
  }

  public void put(T item) {
    throw new UnsupportedOperationException("not written yet");
  }

  public T take() {
    throw new UnsupportedOperationException("not written yet");
  }
}
