// expect: data-race
// The array reference is volatile, but its elements are not.

import java.util.concurrent.atomic.AtomicLong;

public class ArrayLock {
  private volatile boolean[] open;

  private final AtomicLong tickets = new AtomicLong();

  private int heldSlot;

  public ArrayLock(int threads) {
    open = new boolean[threads];
    open[0] = true;
  }

  public void lock() {
    int slot = (int) (tickets.getAndIncrement() % open.length);
    while (!open[slot]) {
      Thread.onSpinWait();
    }
    heldSlot = slot;
  }

  public void unlock() {
    int slot = heldSlot;
    open[slot] = false;
    open[(slot + 1) % open.length] = true;
  }
}
