// expect: not-linearizable
// The barrier opens once and stays open.
// Schedule: both pass the first round; 0 passes the second alone.

import java.util.concurrent.atomic.AtomicInteger;

public class SenseBarrier {
  private final int parties;
  private final AtomicInteger arrived = new AtomicInteger();
  private volatile boolean sense;

  public SenseBarrier(int parties) {
    this.parties = parties;
  }

  public void await() {
    if (arrived.incrementAndGet() == parties) {
      arrived.set(0);
      sense = true;
    }
    while (!sense) {
      Thread.onSpinWait();
    }
  }
}
