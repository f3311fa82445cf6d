import java.util.ArrayDeque;
import java.util.Deque;

/** What a bounded buffer means: first in, first out, waiting when full and when empty. */
public class Buffer {
  private final Deque<Integer> items = new ArrayDeque<>();
  private final int capacity;

  public Buffer(int capacity) {
    this.capacity = capacity;
  }

  public boolean canPut() {
    return items.size() < capacity;
  }

  public void put(int item) {
    items.addLast(item);
  }

  public boolean canTake() {
    return !items.isEmpty();
  }

  public int take() {
    return items.removeFirst();
  }
}
