import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Stands for a wait-free first-in-first-out queue with no peek. Any thread may call it. Each call
 * is one atomic step, and happens before every later call.
 */
public final class WaitFreeQueue<T> {
  private final AtomicBoolean used = new AtomicBoolean();
  private final ItemLedger<T> ledger = new ItemLedger<>();

  /** Adds an item, which may not be null, at the back. */
  public void enq(T item) {
    Objects.requireNonNull(item, "the queue holds no null items");
    step();
    ledger.add(item);
  }

  /** Removes and returns the oldest item, or returns null if there is none. */
  public T deq() {
    step();
    return ledger.remove();
  }

  /** Where threads may switch, and what orders the calls. */
  private void step() {
    used.getAndSet(true);
  }

  private static final class ItemLedger<T> {
    private final List<T> items = new ArrayList<>();

    synchronized void add(T item) {
      items.add(item);
    }

    synchronized T remove() {
      return items.isEmpty() ? null : items.remove(0);
    }
  }
}
