// expect: wrong-algorithm
// A ticket lock: fair, but all waiters watch one counter.

import java.util.concurrent.atomic.AtomicLong;

public class ArrayLock {
  private final AtomicLong tickets = new AtomicLong();
  private volatile long serving;

  public void lock() {
    long ticket = tickets.getAndIncrement();
    while (serving != ticket) {}
  }

  public void unlock() {
    serving = serving + 1;
  }
}
