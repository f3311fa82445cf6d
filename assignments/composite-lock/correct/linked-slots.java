import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;

/** Links its slots forwards, so that a holder can free its own. Each try picks a slot anew. */
class SlotLock {
  private static class Slot {
    final AtomicBoolean used = new AtomicBoolean();
    volatile boolean waits;
    volatile Slot next;
  }

  private final Slot[] slots = {new Slot(), new Slot(), new Slot(), new Slot()};
  private final AtomicReference<Slot> last = new AtomicReference<>();
  private final ThreadLocal<Slot> mine = new ThreadLocal<>();
  private final Random random = new Random();

  void lock() throws InterruptedException {
    Slot slot;
    int limit = 1;
    while ((slot = slots[random.nextInt(slots.length)]).used.getAndSet(true)) {
      Thread.sleep(random.nextInt(limit));
      limit = Math.min(8, limit * 2);
    }
    mine.set(slot);
    slot.next = null;
    slot.waits = true;
    Slot before = last.getAndSet(slot);
    if (before != null) {
      before.next = slot;
      while (slot.waits) {
        Thread.yield();
      }
    }
  }

  void unlock() {
    Slot slot = mine.get();
    if (slot.next != null || !last.compareAndSet(slot, null)) {
      while (slot.next == null) {
        Thread.yield();
      }
      slot.next.waits = false;
    }
    slot.used.set(false);
  }
}
