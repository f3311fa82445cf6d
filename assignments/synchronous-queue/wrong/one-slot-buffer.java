// expect: wrong-result
// put leaves its item in the slot and returns, with no consumer there.
class RendezvousQueue<T> {
  private T offer;

  public synchronized void put(T item) throws InterruptedException {
    while (offer != null) {
      wait();
    }
    offer = item;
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
