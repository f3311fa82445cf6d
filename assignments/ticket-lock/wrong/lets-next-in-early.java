// expect: mutual-exclusion
// The wait is off by one: the ticket after the one being served gets in as well.
// Schedule: 0 enters with ticket 0; 1 draws ticket 1 and enters too.

import java.util.concurrent.atomic.AtomicInteger;

public class TicketLock {
  private final AtomicInteger next = new AtomicInteger();
  private final AtomicInteger serving = new AtomicInteger();

  public void lock() {
    int ticket = next.getAndIncrement();
    while (ticket - serving.get() > 1) {
      Thread.onSpinWait();
    }
  }

  public void unlock() {
    serving.set(serving.get() + 1);
  }
}
