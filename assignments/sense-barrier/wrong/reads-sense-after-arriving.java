// expect: deadlock
// A thread learns the sense of its round only after it has been counted.
// Schedule: 0 is counted; 1 reverses the sense; 0 reads the new sense and waits for it to change.

import java.util.concurrent.atomic.AtomicInteger;

public class SenseBarrier {
  private final int parties;
  private final AtomicInteger arrived = new AtomicInteger();
  private volatile boolean sense;

  public SenseBarrier(int parties) {
    this.parties = parties;
  }

  public void await() {
    int place = arrived.incrementAndGet();
    boolean before = sense;
    if (place == parties) {
      arrived.set(0);
      sense = !before;
    }
    while (sense == before) {
      Thread.onSpinWait();
    }
  }
}
