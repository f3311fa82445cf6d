// expect: data-race
// The reply is read in opaque mode, so what the second thread did before is not visible to the first.
import java.util.concurrent.atomic.AtomicReference;

class SpinningExchanger {
  private static final class Offer {
    Object item;
    final AtomicReference<Object> reply = new AtomicReference<>();
  }

  private final AtomicReference<Offer> slot = new AtomicReference<>();

  Object exchange(Object item) {
    Offer mine = new Offer();
    mine.item = item;
    while (true) {
      Offer other = slot.get();
      if (other == null && slot.compareAndSet(null, mine)) {
        while (mine.reply.getOpaque() == null) {
          Thread.yield();
        }
        return mine.reply.getOpaque();
      } else if (other != null && slot.compareAndSet(other, null)) {
        other.reply.set(item);
        return other.item;
      }
    }
  }
}
