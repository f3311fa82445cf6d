import java.util.ArrayDeque;
import java.util.Queue;

/** Each waiter sleeps on a binary semaphore of its own, which is released only once. */
class QueuedSemaphore {
  private final BinarySemaphore mutex = new BinarySemaphore(1);
  private final Queue<BinarySemaphore> waiters = new ArrayDeque<>();
  private int free;

  QueuedSemaphore(int permits) {
    free = permits;
  }

  void acquire() {
    BinarySemaphore mine = null;
    mutex.acquire();
    if (free > 0) {
      free--;
    } else {
      mine = new BinarySemaphore(0);
      waiters.add(mine);
    }
    mutex.release();
    if (mine != null) {
      mine.acquire();
    }
  }

  void release() {
    mutex.acquire();
    BinarySemaphore next = waiters.poll();
    if (next == null) {
      free++;
    }
    mutex.release();
    if (next != null) {
      next.release();
    }
  }
}
