// expect: data-race
// The sense is a plain field.
// Schedule: 0 reads the sense while 1 reverses it.

import java.util.concurrent.atomic.AtomicInteger;

public class SenseBarrier {
  private final int parties;
  private final AtomicInteger arrived = new AtomicInteger();
  private boolean sense;

  public SenseBarrier(int parties) {
    this.parties = parties;
  }

  public void await() {
    boolean before = sense;
    if (arrived.incrementAndGet() == parties) {
      arrived.set(0);
      sense = !before;
    }
    while (sense == before) {
      Thread.onSpinWait();
    }
  }
}
