import java.util.concurrent.atomic.AtomicReference;

/** Offers are placed and claimed by compare-and-set, and a waiter spins on its own offer. */
class SpinningExchanger {
  private static final class Offer {
    Object item;
    volatile Object reply;
  }

  private final AtomicReference<Offer> slot = new AtomicReference<>();

  Object exchange(Object item) {
    Offer mine = new Offer();
    mine.item = item;
    while (true) {
      Offer other = slot.get();
      if (other == null && slot.compareAndSet(null, mine)) {
        while (mine.reply == null) {
          Thread.yield();
        }
        return mine.reply;
      } else if (other != null && slot.compareAndSet(other, null)) {
        other.reply = item;
        return other.item;
      }
    }
  }
}
