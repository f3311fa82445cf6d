// expect: not-linearizable
// The result comes from a second read, made after the compare-and-set.
// Schedule: 0 moves the counter to 1; 1 moves it to 2; both read 2 and return 1.

import java.util.concurrent.atomic.AtomicInteger;

public class CasCounter {
  private final AtomicInteger value = new AtomicInteger();

  public int getAndIncrement() {
    while (true) {
      int seen = value.get();
      if (value.compareAndSet(seen, seen + 1)) {
        return value.get() - 1;
      }
    }
  }

  public int get() {
    return value.get();
  }
}
