// expect: unfair
// Each thread has a fixed slot, and the holder lets in the next waiter by id, not by arrival.

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;

public class ArrayLock {
  private final AtomicInteger wanting = new AtomicInteger();
  private final AtomicIntegerArray waiting;

  public ArrayLock(int threads) {
    waiting = new AtomicIntegerArray(threads);
  }

  public void lock(int id) {
    if (wanting.getAndIncrement() > 0) {
      waiting.set(id, 1);
      while (waiting.get(id) == 1) {}
    }
  }

  public void unlock(int id) {
    if (wanting.decrementAndGet() > 0) {
      int next = id;
      do {
        next = (next + 1) % waiting.length();
      } while (waiting.get(next) == 0);
      waiting.set(next, 0);
    }
  }
}
