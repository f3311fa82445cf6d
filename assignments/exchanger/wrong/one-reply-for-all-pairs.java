// expect: wrong-result
// The next pair can overwrite the reply before a slow thread has read it.
class PairExchanger<T> {
  private T offer;
  private T reply;
  private long pairs;

  synchronized T exchange(T item) throws InterruptedException {
    if (offer != null) {
      T got = offer;
      offer = null;
      reply = item;
      pairs++;
      notifyAll();
      return got;
    }
    offer = item;
    long mine = pairs;
    while (pairs == mine) {
      wait();
    }
    return reply;
  }
}
