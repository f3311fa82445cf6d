// expect: deadlock
// notify may wake a thread that waits for something else.
class RendezvousQueue<T> {
  private T offer;
  private boolean offering;

  public synchronized void put(T item) throws InterruptedException {
    while (offering) {
      wait();
    }
    offering = true;
    offer = item;
    notify();
    while (offer != null) {
      wait();
    }
    offering = false;
    notify();
  }

  public synchronized T take() throws InterruptedException {
    while (offer == null) {
      wait();
    }
    T item = offer;
    offer = null;
    notify();
    return item;
  }
}
