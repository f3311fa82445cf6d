// expect: wrong-result
// The meeting stays open until its first thread wakes, so a third thread can join it.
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
      meeting.reply = item;
      notifyAll();
      return meeting.offer;
    }
    meeting = new Meeting<>(item);
    open = meeting;
    while (meeting.reply == null) {
      wait();
    }
    open = null;
    return meeting.reply;
  }
}
