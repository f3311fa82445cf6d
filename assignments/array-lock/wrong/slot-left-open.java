// expect: mutual-exclusion, data-race
// A slot is never closed, so the second lap lets everybody in.

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;

public class ArrayLock {
  private final AtomicBoolean[] open;

  private final AtomicLong tickets = new AtomicLong();

  private int heldSlot;

  public ArrayLock(int threads) {
    open = new AtomicBoolean[threads];
    Arrays.setAll(open, slot -> new AtomicBoolean(slot == 0));
  }

  public void lock() {
    int slot = (int) (tickets.getAndIncrement() % open.length);
    while (!open[slot].get()) {
      Thread.onSpinWait();
    }
    heldSlot = slot;
  }

  public void unlock() {
    int slot = heldSlot;
    open[(slot + 1) % open.length].set(true);
  }
}
