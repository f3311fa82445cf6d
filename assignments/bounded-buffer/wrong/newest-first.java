// expect: wrong-result
// Items are taken from the end at which they were put.
// Schedule: put(1), put(2), and take gives 2.

import java.util.ArrayDeque;
import java.util.Deque;

public class BoundedBuffer<T> {
  private final Deque<T> items = new ArrayDeque<>();
  private final int capacity;

  public BoundedBuffer(int capacity) {
    this.capacity = capacity;
  }

  public synchronized void put(T item) throws InterruptedException {
    while (items.size() == capacity) {
      wait();
    }
    items.addLast(item);
    notifyAll();
  }

  public synchronized T take() throws InterruptedException {
    while (items.isEmpty()) {
      wait();
    }
    T item = items.removeLast();
    notifyAll();
    return item;
  }
}
