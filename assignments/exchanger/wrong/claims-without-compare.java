// expect: wrong-result
// Two threads can both see one offer, and both claim it.
import java.util.concurrent.atomic.AtomicReference;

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
      } else if (other != null) {
        slot.set(null);
        other.reply = item;
        return other.item;
      }
    }
  }
}
