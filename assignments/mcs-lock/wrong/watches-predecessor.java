// expect: wrong-algorithm
// A CLH lock: a waiter spins on the node of the thread ahead.
import java.util.concurrent.atomic.AtomicReference;

public class McsLock {
  private static final class Node {
    volatile boolean busy;
  }

  private static final class Place {
    Node node = new Node();
    Node ahead;
  }

  private final AtomicReference<Node> tail = new AtomicReference<>(new Node());
  private final ThreadLocal<Place> places = ThreadLocal.withInitial(Place::new);

  public void lock() {
    Place place = places.get();
    place.node.busy = true;
    place.ahead = tail.getAndSet(place.node);
    while (place.ahead.busy) {
      Thread.onSpinWait();
    }
  }

  public void unlock() {
    Place place = places.get();
    place.node.busy = false;
    place.node = place.ahead;
  }
}
