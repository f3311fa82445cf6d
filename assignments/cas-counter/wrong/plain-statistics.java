// expect: data-race
// Calls are tallied in a plain field that all threads share.
// Schedule: 0 and 1 both update the tally; nothing orders the two.

import java.util.concurrent.atomic.AtomicInteger;

public class CasCounter {
  private final AtomicInteger value = new AtomicInteger();
  private int calls;

  public int getAndIncrement() {
    calls++;
    while (true) {
      int seen = value.get();
      if (value.compareAndSet(seen, seen + 1)) {
        return seen;
      }
    }
  }

  public int get() {
    return value.get();
  }
}
