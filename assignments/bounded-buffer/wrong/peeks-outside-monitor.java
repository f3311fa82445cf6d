// expect: data-race
// A consumer looks at the items outside the monitor, to decide whether to yield first.
// Schedule: 1 asks whether there are items while 0 adds one; nothing orders the two.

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

  public T take() throws InterruptedException {
    if (items.isEmpty()) {
      Thread.yield();
    }
    synchronized (this) {
      while (items.isEmpty()) {
        wait();
      }
      T item = items.removeFirst();
      notifyAll();
      return item;
    }
  }
}
