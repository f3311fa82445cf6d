// expect: wrong-algorithm
// The tree is a single node, so every thread increments the same counter.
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
    Arrays.fill(leafOf, new Node(null, parties));
  }

  public void await() {
    leafOf[ThreadID.get()].meet();
  }
}
