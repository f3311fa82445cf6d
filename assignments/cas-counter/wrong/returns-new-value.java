// expect: wrong-result
// It returns the value after the increment.
// Schedule: the first getAndIncrement gives 1.

import java.util.concurrent.atomic.AtomicInteger;

public class CasCounter {
  private final AtomicInteger value = new AtomicInteger();

  public int getAndIncrement() {
    while (true) {
      int seen = value.get();
      if (value.compareAndSet(seen, seen + 1)) {
        return seen + 1;
      }
    }
  }

  public int get() {
    return value.get();
  }
}
