/**
 * An exchanger, as a monitor. Each pair has a record of its own, so that later pairs cannot disturb
 * a thread that is slow to wake.
 *
 * <p>Callers: any threads; none is interrupted. Progress: at most one thread lacks a partner.
 * Ordering: this object's monitor guards {@code open} and every reply.
 */
public class PairExchanger<T> {
  private static final class Meeting<T> {
    final T offer;
    T reply;

    Meeting(T offer) {
      this.offer = offer;
    }
  }

  // The meeting of the thread that has no partner yet, if there is one.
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
    while (meeting.reply == null) {
      wait();
    }
    return meeting.reply;
  }
}
