import java.util.NoSuchElementException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.ReentrantLock;

/** Plain links, ordered by an atomic count that deq reads first; empty is an exception. */
public class TwoLockQueue {
  private static class Cell {
    int value;
    Cell next;
  }

  private final ReentrantLock front = new ReentrantLock();
  private final ReentrantLock back = new ReentrantLock(true);
  private final AtomicInteger size = new AtomicInteger();
  private Cell oldest = new Cell();
  private Cell blank = oldest;

  public void enqueue(int value) {
    back.lock();
    try {
      blank.value = value;
      blank.next = new Cell();
      blank = blank.next;
      size.incrementAndGet();
    } finally {
      back.unlock();
    }
  }

  public int dequeue() {
    front.lock();
    try {
      if (size.get() == 0) {
        throw new NoSuchElementException();
      }
      Cell cell = oldest;
      oldest = cell.next;
      size.decrementAndGet();
      return cell.value;
    } finally {
      front.unlock();
    }
  }
}
