// expect: data-race
// The ticket being served is a plain field, since only the holder writes it. But the waiters read
// it.
// Schedule: 0 unlocks while 1 reads serving; nothing orders the two.

import java.util.concurrent.atomic.AtomicInteger;

public class TicketLock {
  private final AtomicInteger next = new AtomicInteger();
  private int serving;

  public void lock() {
    int ticket = next.getAndIncrement();
    while (serving != ticket) {
      Thread.onSpinWait();
    }
  }

  public void unlock() {
    serving++;
  }
}
