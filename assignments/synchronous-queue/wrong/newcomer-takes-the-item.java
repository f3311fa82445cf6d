// expect: wrong-result
// put returns once some consumer waits, but one that comes later can take the item.
class RendezvousQueue<T> {
  private T offer;
  private int consumers;

  synchronized void put(T item) throws InterruptedException {
    while (consumers == 0 || offer != null) {
      wait();
    }
    offer = item;
    notifyAll();
  }

  synchronized T take() throws InterruptedException {
    consumers++;
    notifyAll();
    while (offer == null) {
      wait();
    }
    T item = offer;
    offer = null;
    consumers--;
    notifyAll();
    return item;
  }
}
