import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicLongArray;

/** A ticket names a slot and a lap. Each slot counts its turns: even to be filled, odd to be emptied. */
class TicketBuffer {
  private final Object[] items;
  private final AtomicLongArray turns;
  private final AtomicLong producers = new AtomicLong();
  private final AtomicLong consumers = new AtomicLong();

  TicketBuffer(int capacity) {
    items = new Object[capacity];
    turns = new AtomicLongArray(capacity);
  }

  void put(Object item) {
    int slot = awaitTurn(producers.getAndIncrement(), 0);
    items[slot] = item;
    turns.incrementAndGet(slot);
  }

  Object take() {
    int slot = awaitTurn(consumers.getAndIncrement(), 1);
    Object item = items[slot];
    turns.incrementAndGet(slot);
    return item;
  }

  private int awaitTurn(long ticket, int side) {
    int slot = (int) (ticket % items.length);
    while (turns.get(slot) != ticket / items.length * 2 + side) {
      Thread.yield();
    }
    return slot;
  }
}
