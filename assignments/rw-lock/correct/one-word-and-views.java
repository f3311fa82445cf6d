// One number holds the whole state, and the two modes are objects of their own.

import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;

public class RwLock {
  private final ReentrantLock guard = new ReentrantLock();
  private final Condition free = guard.newCondition();
  private final Mode shared = new Mode(1);
  private final Mode exclusive = new Mode(-1);
  // The number of readers, or -1 for a writer.
  private int state;

  public Mode readLock() {
    return shared;
  }

  public Mode writeLock() {
    return exclusive;
  }

  public final class Mode {
    private final int weight;

    Mode(int weight) {
      this.weight = weight;
    }

    public void lock() {
      guard.lock();
      try {
        while (weight > 0 ? state < 0 : state != 0) {
          free.awaitUninterruptibly();
        }
        state += weight;
      } finally {
        guard.unlock();
      }
    }

    public void unlock() {
      guard.lock();
      try {
        state -= weight;
        free.signalAll();
      } finally {
        guard.unlock();
      }
    }
  }
}
