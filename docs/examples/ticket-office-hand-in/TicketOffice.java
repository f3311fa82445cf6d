package tickets;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

/** A student's answer. It has no data race, and still two customers can get the same seat. */
public class TicketOffice {
  private final int seats = Hall.seats();
  private final BlockingQueue<Integer> returned = new LinkedBlockingQueue<>();
  private volatile int sold;

  public int buy() throws InterruptedException {
    int seat = sold + 1;
    if (seat > seats) {
      return returned.take();
    }
    sold = seat;
    return seat;
  }

  public void giveBack(int seat) {
    returned.add(seat);
  }
}
