// expect: deadlock
// Producers and consumers wait together, but only one waiter is woken.
// Schedule: with capacity 1, consumers 0 and 1 wait; 2 puts, wakes 0 and waits in its second put; 0
// takes and wakes 1, not 2; 1 finds nothing; 1 and 2 sleep for ever.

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
    notify();
  }

  public synchronized T take() throws InterruptedException {
    while (items.isEmpty()) {
      wait();
    }
    T item = items.removeFirst();
    notify();
    return item;
  }
}
