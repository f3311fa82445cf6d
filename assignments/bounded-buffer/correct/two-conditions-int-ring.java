import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

/** A ring of ints, with a condition for each side, so that one signal is enough. */
public class BoundedBuffer {
  private final Lock lock = new ReentrantLock();
  private final Condition hasRoom = lock.newCondition();
  private final Condition hasItem = lock.newCondition();
  private final int[] ring;
  private int oldest;
  private int size;

  public BoundedBuffer(int capacity) {
    ring = new int[capacity];
  }

  public void deposit(int value) {
    lock.lock();
    try {
      while (size == ring.length) {
        hasRoom.awaitUninterruptibly();
      }
      ring[(oldest + size++) % ring.length] = value;
      hasItem.signal();
    } finally {
      lock.unlock();
    }
  }

  public int fetch() {
    lock.lock();
    try {
      while (size == 0) {
        hasItem.awaitUninterruptibly();
      }
      int value = ring[oldest];
      oldest = (oldest + 1) % ring.length;
      size--;
      hasRoom.signal();
      return value;
    } finally {
      lock.unlock();
    }
  }
}
