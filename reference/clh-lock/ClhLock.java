import java.util.concurrent.atomic.AtomicReference;

/**
 * The CLH queue lock: each waiter watches the node of the thread just before it.
 *
 * <p>Callers: any threads; only the holder unlocks. Progress: first come, first served, in the
 * order of the exchanges on {@code tail}. Ordering: the volatile write that clears {@code busy}
 * happens before the successor's read of it.
 */
public class ClhLock {
  private static final class Node {
    volatile boolean busy;
  }

  // What a thread remembers between its calls. No other thread sees it.
  private static final class Place {
    Node node = new Node();
    Node ahead;
  }

  private final AtomicReference<Node> tail = new AtomicReference<>(new Node());
  private final ThreadLocal<Place> places = ThreadLocal.withInitial(Place::new);

  public void lock() {
    Place place = places.get();
    // The node must be busy before a successor can find it.
    place.node.busy = true;
    place.ahead = tail.getAndSet(place.node);
    while (place.ahead.busy) {
      Thread.onSpinWait();
    }
  }

  public void unlock() {
    Place place = places.get();
    place.node.busy = false;
    // A successor may still be watching our node, but nobody watches the one ahead any more.
    place.node = place.ahead;
  }
}
