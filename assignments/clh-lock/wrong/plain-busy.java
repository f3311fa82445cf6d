// expect: data-race
// The flag that passes the lock on is a plain field.
// Schedule: 1 reads the flag of 0 while 0 clears it; nothing orders the two.

import java.util.concurrent.atomic.AtomicReference;

public class ClhLock {
  private static final class Node {
    boolean busy;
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
