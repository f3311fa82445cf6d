// expect: deadlock
// A producer waits until the slot is empty, but the next producer may have filled it again.
class RendezvousQueue<T> {
  private T offer;

  public synchronized void put(T item) throws InterruptedException {
    while (offer != null) {
      wait();
    }
    offer = item;
    notifyAll();
    while (offer != null) {
      wait();
    }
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
