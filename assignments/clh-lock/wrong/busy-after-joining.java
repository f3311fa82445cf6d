// expect: mutual-exclusion
// A node joins the queue before it is marked busy.
// Schedule: 0 puts its node in the queue; 1 joins behind it, finds it not busy and enters; 0 marks
// its node and enters too.

import java.util.concurrent.atomic.AtomicReference;

public class ClhLock {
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
    place.ahead = tail.getAndSet(place.node);
    place.node.busy = true;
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
