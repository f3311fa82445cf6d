// expect: not-linearizable
// The read and the write are two steps.
// Schedule: 0 and 1 both read 0; both write 1 and return 0.

import java.util.concurrent.atomic.AtomicInteger;

public class CasCounter {
  private final AtomicInteger value = new AtomicInteger();

  public int getAndIncrement() {
    int seen = value.get();
    value.set(seen + 1);
    return seen;
  }

  public int get() {
    return value.get();
  }
}
