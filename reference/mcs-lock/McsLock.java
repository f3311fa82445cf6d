import java.util.concurrent.atomic.AtomicReference;

/**
 * The MCS queue lock: each waiter watches its own node, and the holder hands the lock on.
 *
 * <p>Callers: any threads; only the holder unlocks. Progress: first come, first served, in the
 * order of the exchanges on {@code tail}; {@code unlock} may wait for a successor to link itself.
 * Ordering: the lock passes through a volatile write, of {@code waiting} or of {@code tail}.
 */
public class McsLock {
  private static final class Node {
    volatile boolean waiting;
    volatile Node next;
  }

  private final AtomicReference<Node> tail = new AtomicReference<>();
  private final ThreadLocal<Node> nodes = ThreadLocal.withInitial(Node::new);

  public void lock() {
    Node node = nodes.get();
    Node ahead = tail.getAndSet(node);
    if (ahead == null) {
      return;
    }
    // Once we are linked the hand-over can come at any time, so the flag is set first.
    node.waiting = true;
    ahead.next = node;
    while (node.waiting) {
      Thread.onSpinWait();
    }
  }

  public void unlock() {
    Node node = nodes.get();
    if (node.next == null && tail.compareAndSet(node, null)) {
      return;
    }
    // A successor has joined the queue, though it may not have linked itself yet.
    while (node.next == null) {
      Thread.onSpinWait();
    }
    Node successor = node.next;
    node.next = null;
    successor.waiting = false;
  }
}
