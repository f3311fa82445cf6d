// expect: deadlock
// Tickets start at 1, and service starts at 0.
// Schedule: 0 runs alone, draws ticket 1 and waits for ever.

import java.util.concurrent.atomic.AtomicInteger;

public class TicketLock {
  private final AtomicInteger next = new AtomicInteger();
  private final AtomicInteger serving = new AtomicInteger();

  public void lock() {
    int ticket = next.incrementAndGet();
    while (serving.get() != ticket) {
      Thread.onSpinWait();
    }
  }

  public void unlock() {
    serving.set(serving.get() + 1);
  }
}
