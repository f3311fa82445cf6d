// expect: deadlock
// The count is reset after the sense has turned, which can wipe out an arrival of the next round.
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
        if (parent != null) {
          parent.meet();
        }
        sense = !before;
        arrived.set(0);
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
