// expect: deadlock
// A consumer waits for an item while it keeps the producers out.
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.Semaphore;

public class SemaphoreBuffer<T> {
  private final Deque<T> items = new ArrayDeque<>();
  private final Semaphore mutex = new Semaphore(1);
  private final Semaphore filled = new Semaphore(0);
  private final Semaphore free;

  public SemaphoreBuffer(int capacity) {
    free = new Semaphore(capacity);
  }

  public void put(T item) throws InterruptedException {
    free.acquire();
    mutex.acquireUninterruptibly();
    items.addLast(item);
    mutex.release();
    filled.release();
  }

  public T take() throws InterruptedException {
    mutex.acquireUninterruptibly();
    filled.acquire();
    T item = items.removeFirst();
    mutex.release();
    free.release();
    return item;
  }
}
