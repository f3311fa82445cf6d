import java.util.ArrayDeque;
import java.util.Deque;

/** What a stack means: last in, first out, and never a wait. */
public class Stack {
  private final Deque<Integer> items = new ArrayDeque<>();

  public void push(int item) {
    items.addFirst(item);
  }

  /** The newest item, or null if there is none. */
  public Integer pop() {
    return items.pollFirst();
  }
}
