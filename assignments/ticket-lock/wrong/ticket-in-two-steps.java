// expect: mutual-exclusion, deadlock
// Reading the next ticket and advancing it are two steps.
// Schedule: 0 and 1 both read ticket 0 and both enter; or 0 is done before 1 looks, and 1 waits for
// a ticket that has been served.

import java.util.concurrent.atomic.AtomicInteger;

public class TicketLock {
  private final AtomicInteger next = new AtomicInteger();
  private final AtomicInteger serving = new AtomicInteger();

  public void lock() {
    int ticket = next.get();
    next.set(ticket + 1);
    while (serving.get() != ticket) {
      Thread.onSpinWait();
    }
  }

  public void unlock() {
    serving.set(serving.get() + 1);
  }
}
