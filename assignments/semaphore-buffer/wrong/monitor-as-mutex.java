// expect: forbidden-api
// A monitor does the work of the binary semaphore.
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
    synchronized (this) {
      items.addLast(item);
    }
    filled.release();
  }

  public T take() throws InterruptedException {
    filled.acquire();
    T item;
    synchronized (this) {
      item = items.removeFirst();
    }
    free.release();
    return item;
  }
}
