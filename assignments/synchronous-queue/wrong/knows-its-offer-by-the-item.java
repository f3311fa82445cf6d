// expect: deadlock
// A producer waits while the slot holds its item, which the next producer may offer too.
class RendezvousQueue<T> {
  private T offer;

  public synchronized void put(T item) throws InterruptedException {
    while (offer != null) {
      wait();
    }
    offer = item;
    notifyAll();
    while (offer == item) {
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
