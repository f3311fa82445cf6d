// expect: deadlock
// Every leaf waits for two threads, even one that has only one.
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

  private void grow(Node parent, int from, int to) {
    Node node = new Node(parent, parent == null ? Math.min(2, to - from) : 2);
    if (to - from <= 2) {
      Arrays.fill(leafOf, from, to, node);
    } else {
      grow(node, from, (from + to) / 2);
      grow(node, (from + to) / 2, to);
    }
  }
}
