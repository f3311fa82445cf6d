/** Nobody is notified: a waiter looks again every few milliseconds. */
class PairExchanger<T> {
  private static final class Meeting<T> {
    final T offer;
    volatile T reply;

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
      return meeting.offer;
    }
    meeting = new Meeting<>(item);
    open = meeting;
    while (meeting.reply == null) {
      wait(5);
    }
    return meeting.reply;
  }
}
