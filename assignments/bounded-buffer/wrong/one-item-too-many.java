// expect: wrong-result, not-linearizable
// The buffer counts as full only above its capacity.
// Schedule: with capacity 2, a third put returns where it should wait.

import java.util.ArrayDeque;
import java.util.Deque;

public class BoundedBuffer<T> {
  private final Deque<T> items = new ArrayDeque<>();
  private final int capacity;

  public BoundedBuffer(int capacity) {
    this.capacity = capacity;
  }

  public synchronized void put(T item) throws InterruptedException {
    while (items.size() > capacity) {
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
