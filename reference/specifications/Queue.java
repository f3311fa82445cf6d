import java.util.ArrayDeque;
import java.util.Deque;

/** What an unbounded queue means: first in, first out, and never a wait. */
public class Queue {
  private final Deque<Integer> items = new ArrayDeque<>();

  public void enq(int item) {
    items.addLast(item);
  }

  /** The oldest item, or null if there is none. */
  public Integer deq() {
    return items.pollFirst();
  }
}
