// expect: wrong-algorithm
// An array lock: a waiter spins on the slot for its place in the line.
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;

public class ClhLock {
  private final AtomicBoolean[] open;

  private final AtomicLong tickets = new AtomicLong();

  private int heldSlot;

  public ClhLock(int threads) {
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
    open[slot].set(false);
    open[(slot + 1) % open.length].set(true);
  }
}
