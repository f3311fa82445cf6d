// expect: not-linearizable
// A producer does not check for room again after a wake-up.
// Schedule: with capacity 1 and a full buffer, 0 waits in put, wakes spuriously and adds a second
// item.

import java.util.ArrayDeque;
import java.util.Deque;

public class BoundedBuffer<T> {
  private final Deque<T> items = new ArrayDeque<>();
  private final int capacity;

  public BoundedBuffer(int capacity) {
    this.capacity = capacity;
  }

  public synchronized void put(T item) throws InterruptedException {
    if (items.size() == capacity) {
      wait();
    }
    items.addLast(item);
    notifyAll();
  }

  public synchronized T take() throws InterruptedException {
    while (items.isEmpty()) {
      wait();
    }
    T item = items.removeFirst();
    notifyAll();
    return item;
  }
}
