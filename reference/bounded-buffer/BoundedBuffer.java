import java.util.ArrayDeque;
import java.util.Deque;

/**
 * A first-in-first-out buffer of fixed capacity, as a monitor. Items are never null.
 *
 * <p>Callers: any number of producers and consumers. Progress: a call waits only while the buffer
 * is full, or empty; a newcomer may overtake a waiter. Ordering: this object's monitor guards
 * {@code items}, and so a put happens before the take of its item.
 */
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
    // Producers and consumers wait together, so a single wake-up could reach the wrong side.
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
