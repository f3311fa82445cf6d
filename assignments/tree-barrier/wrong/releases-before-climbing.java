// expect: not-linearizable
// The last arrival lets its node go before the rest of the tree has arrived.
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;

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
      boolean before = sense;
      if (arrived.incrementAndGet() == expected) {
        arrived.set(0);
        sense = !before;
        if (parent != null) {
          parent.meet();
        }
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
