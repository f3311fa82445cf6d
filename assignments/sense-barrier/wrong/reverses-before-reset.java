// expect: deadlock
// The waiters are released before the count is reset.
// Schedule: 1 reverses the sense; 0 leaves and arrives again; 1 resets the count, which wipes out
// that arrival.

import java.util.concurrent.atomic.AtomicInteger;

public class SenseBarrier {
  private final int parties;
  private final AtomicInteger arrived = new AtomicInteger();
  private volatile boolean sense;

  public SenseBarrier(int parties) {
    this.parties = parties;
  }

  public void await() {
    boolean before = sense;
    if (arrived.incrementAndGet() == parties) {
      sense = !before;
      arrived.set(0);
    }
    while (sense == before) {
      Thread.onSpinWait();
    }
  }
}
