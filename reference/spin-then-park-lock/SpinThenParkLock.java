import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;

/**
 * A queue lock whose waiters spin for a short while, and then park.
 *
 * <p>Callers: any threads; only the holder unlocks. Progress: first come, first served. Ordering:
 * the lock passes through a node's {@code granted}, or through {@code tail} if nobody waits. The
 * grant comes before the unpark, and an unpark that comes early is kept as a permit.
 */
public class SpinThenParkLock {
  private static final int SPINS = 20;

  private static final class Node {
    final Thread thread = Thread.currentThread();
    volatile boolean granted;
    volatile Node next;
  }

  private final AtomicReference<Node> tail = new AtomicReference<>();
  // Guarded by the lock itself.
  private Node holder;

  public void lock() {
    Node node = new Node();
    Node before = tail.getAndSet(node);
    if (before != null) {
      before.next = node;
      for (int spins = 0; spins < SPINS && !node.granted; spins++) {
        Thread.onSpinWait();
      }
      // park may return for no reason, or for a permit left from an earlier call.
      while (!node.granted) {
        LockSupport.park(this);
      }
    }
    holder = node;
  }

  public void unlock() {
    Node node = holder;
    if (tail.compareAndSet(node, null)) {
      return;
    }
    // A successor has joined, and is about to link itself.
    while (node.next == null) {
      Thread.yield();
    }
    Node next = node.next;
    next.granted = true;
    LockSupport.unpark(next.thread);
  }
}
