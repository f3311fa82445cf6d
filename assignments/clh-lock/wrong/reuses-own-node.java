// expect: deadlock
// A thread keeps its own node for the next round, though that node is still in the queue.
// Schedule: 0 locks and unlocks; it locks again, finds its own busy node ahead of it and waits for
// ever.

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
    place.node.busy = true;
    place.ahead = tail.getAndSet(place.node);
    while (place.ahead.busy) {
      Thread.onSpinWait();
    }
  }

  public void unlock() {
    Place place = places.get();
    place.node.busy = false;
  }
}
