/** A synchronous queue. The handout says what you may use and what is graded. */
public class RendezvousQueue<T> {
  // A producer waits twice: for its turn to offer an item, and for that item to be taken.

  public void put(T item) throws InterruptedException {
    throw new UnsupportedOperationException("not written yet");
  }

  public T take() throws InterruptedException {
    throw new UnsupportedOperationException("not written yet");
  }
}
