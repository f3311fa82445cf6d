// expect: wrong-result
// A woken consumer does not look again, although the item may be gone.
class RendezvousQueue<T> {
  private T offer;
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
    if (offer == null) {
      wait();
    }
    T item = offer;
    offer = null;
    notifyAll();
    return item;
  }
}
