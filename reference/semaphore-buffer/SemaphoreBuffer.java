import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.Semaphore;

/**
 * A first-in-first-out buffer of fixed capacity, from three semaphores. Items are never null.
 *
 * <p>Callers: any number of producers and consumers. Progress: nobody waits for room or for an item
 * while holding {@code mutex}. Ordering: {@code mutex} guards {@code items}.
 */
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
    // An interrupt here would lose the permit just taken.
    mutex.acquireUninterruptibly();
    items.addLast(item);
    mutex.release();
    filled.release();
  }

  public T take() throws InterruptedException {
    filled.acquire();
    mutex.acquireUninterruptibly();
    T item = items.removeFirst();
    mutex.release();
    free.release();
    return item;
  }
}
