import java.util.Arrays;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Anderson's queue lock: a ring of slots, of which at most one is open.
 *
 * <p>Callers: at most as many threads as slots; only the holder unlocks. Progress: first come,
 * first served, in the order of the tickets. Ordering: the lock passes through the volatile write
 * that opens a slot.
 */
public class ArrayLock {
  private final AtomicBoolean[] open;

  /** A long, so that it does not wrap round and skip slots. */
  private final AtomicLong tickets = new AtomicLong();

  /** Only the holder touches this. */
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
    // Close first: once the next slot is open, the others can come round to this one.
    open[slot].set(false);
    open[(slot + 1) % open.length].set(true);
  }
}
