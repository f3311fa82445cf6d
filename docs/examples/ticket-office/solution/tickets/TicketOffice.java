package tickets;

import java.util.ArrayDeque;
import java.util.Deque;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Sells the seats 1 to {@link Hall#seats}. Any thread may call it. */
public class TicketOffice {
  private static final Logger LOG = LoggerFactory.getLogger(TicketOffice.class);

  private final int seats = Hall.seats();
  private final Deque<Integer> returned = new ArrayDeque<>();
  private int sold;

  /** A free seat. If there is none, it waits until one is returned. */
  public synchronized int buy() throws InterruptedException {
    if (sold < seats) {
      return ++sold;
    }
    while (returned.isEmpty()) {
      LOG.info("sold out");
      wait();
    }
    return returned.remove();
  }

  public synchronized void giveBack(int seat) {
    returned.add(seat);
    notifyAll();
  }
}
