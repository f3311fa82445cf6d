// expect: deadlock
// A thread waits while any meeting is open, and that may be the next one.
class PairExchanger<T> {
  private static final class Meeting<T> {
    final T offer;
    T reply;

    Meeting(T offer) {
      this.offer = offer;
    }
  }

  private Meeting<T> open;

  public synchronized T exchange(T item) throws InterruptedException {
    Meeting<T> meeting = open;
    if (meeting != null) {
      open = null;
      meeting.reply = item;
      notifyAll();
      return meeting.offer;
    }
    meeting = new Meeting<>(item);
    open = meeting;
    while (open != null) {
      wait();
    }
    return meeting.reply;
  }
}
