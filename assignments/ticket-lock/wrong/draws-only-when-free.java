// expect: unfair
// A thread draws a ticket only when it would be served at once, so waiters have no place in line.
// Schedule: 0 holds the lock and 1 waits; 0 unlocks, calls lock again and enters before 1.

import java.util.concurrent.atomic.AtomicInteger;

public class TicketLock {
  private final AtomicInteger next = new AtomicInteger();
  private final AtomicInteger serving = new AtomicInteger();

  public void lock() {
    while (true) {
      int ticket = serving.get();
      if (next.compareAndSet(ticket, ticket + 1)) {
        return;
      }
      Thread.onSpinWait();
    }
  }

  public void unlock() {
    serving.set(serving.get() + 1);
  }
}
