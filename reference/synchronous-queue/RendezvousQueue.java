/**
 * A synchronous queue, as a monitor in which one producer at a time offers its item.
 *
 * <p>Callers: any threads; none is interrupted. Progress: a put and a take never both sleep on.
 * Ordering: this object's monitor guards both fields. Waiters want three different things, so every
 * change wakes them all.
 */
public class RendezvousQueue<T> {
  private T offer;
  // Stays set until the producer has seen its item go, so it never mistakes the next one for it.
  private boolean offering;

  public synchronized void put(T item) throws InterruptedException {
    while (offering) {
      wait();
    }
    offering = true;
    offer = item;
    notifyAll();
    while (offer != null) {
      wait();
    }
    offering = false;
    notifyAll();
  }

  public synchronized T take() throws InterruptedException {
    while (offer == null) {
      wait();
    }
    T item = offer;
    offer = null;
    notifyAll();
    return item;
  }
}
