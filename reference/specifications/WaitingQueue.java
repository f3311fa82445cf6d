import java.util.ArrayDeque;
import java.util.Deque;

/** What an unbounded blocking queue means: first in, first out, and waiting only when empty. */
public class WaitingQueue {
  private final Deque<Integer> items = new ArrayDeque<>();

  public void enq(int item) {
    items.addLast(item);
  }

  public boolean canDeq() {
    return !items.isEmpty();
  }

  public int deq() {
    return items.removeFirst();
  }
}
