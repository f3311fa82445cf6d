import java.util.concurrent.atomic.AtomicLong;

/** Long tickets, and a plain field for the holder's ticket, which the lock itself guards. */
public class TicketLock {
  private final AtomicLong issued = new AtomicLong();
  private volatile long called = 1;
  private long holder;

  public void enter() {
    long mine = issued.incrementAndGet();
    while (called < mine) {
      Thread.yield();
    }
    holder = mine;
  }

  public void leave() {
    called = holder + 1;
  }
}
