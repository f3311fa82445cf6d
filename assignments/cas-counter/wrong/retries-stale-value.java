// expect: deadlock, not-lock-free
// The value is read once, outside the retry loop.
// Schedule: 0 reads 0; 1 moves the counter to 1; 0 tries for ever to replace 0.

import java.util.concurrent.atomic.AtomicInteger;

public class CasCounter {
  private final AtomicInteger value = new AtomicInteger();

  public int getAndIncrement() {
    int seen = value.get();
    while (!value.compareAndSet(seen, seen + 1)) {
      Thread.onSpinWait();
    }
    return seen;
  }

  public int get() {
    return value.get();
  }
}
