import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * A binary tree of small sense-reversing barriers. The last to reach a node goes on to its parent.
 *
 * <p>Callers: threads 0 to parties - 1, in every round. Progress: all leave once all have arrived;
 * waiters spin. Ordering: the increments carry every arrival up to the root, and the writes of
 * {@code sense} carry them all down again.
 */
public class TreeBarrier {
  private static final class Node {
    private final Node parent;
    private final int expected;
    private final AtomicInteger arrived = new AtomicInteger();
    private volatile boolean sense;

    Node(Node parent, int expected) {
      this.parent = parent;
      this.expected = expected;
    }

    void meet() {
      // The sense cannot turn before this thread has arrived, so no private copy need be kept.
      boolean before = sense;
      if (arrived.incrementAndGet() == expected) {
        if (parent != null) {
          parent.meet();
        }
        arrived.set(0);
        sense = !before;
      }
      while (sense == before) {
        Thread.onSpinWait();
      }
    }
  }

  private final Node[] leafOf;

  public TreeBarrier(int parties) {
    leafOf = new Node[parties];
    grow(null, 0, parties);
  }

  public void await() {
    leafOf[ThreadID.get()].meet();
  }

  /** Builds the subtree for the threads in a range of ids. */
  private void grow(Node parent, int from, int to) {
    Node node = new Node(parent, Math.min(2, to - from));
    if (to - from <= 2) {
      Arrays.fill(leafOf, from, to, node);
    } else {
      grow(node, from, (from + to) / 2);
      grow(node, (from + to) / 2, to);
    }
  }
}
