import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicReferenceArray;

/** A queue of nodes in each cluster, and Peterson's lock between the two clusters. */
class QueueCohorts {
  private static final int WAIT = -1;
  private static final int LIMIT = 3;

  private static class Node {
    // How often the lock was passed within the cluster to get here.
    volatile int passes = WAIT;
    volatile Node next;
  }

  private final AtomicReferenceArray<Node> tails = new AtomicReferenceArray<>(2);
  private final AtomicIntegerArray wants = new AtomicIntegerArray(2);
  private volatile int yields;
  private final Node[] nodes;

  QueueCohorts(int threads) {
    nodes = new Node[threads];
  }

  void lock(int id) {
    int side = id & 1;
    Node node = nodes[id] = new Node();
    Node before = tails.getAndSet(side, node);
    if (before == null) {
      node.passes = 0;
    } else {
      before.next = node;
      while (node.passes == WAIT) {
        Thread.yield();
      }
    }
    if (node.passes == 0) {
      wants.set(side, 1);
      yields = side;
      while (wants.get(1 - side) == 1 && yields == side) {
        Thread.yield();
      }
    }
  }

  void unlock(int id) {
    int side = id & 1;
    Node node = nodes[id];
    if (node.next != null && node.passes < LIMIT) {
      node.next.passes = node.passes + 1;
      return;
    }
    wants.set(side, 0);
    if (!tails.compareAndSet(side, node, null)) {
      while (node.next == null) {
        Thread.yield();
      }
      node.next.passes = 0;
    }
  }
}
