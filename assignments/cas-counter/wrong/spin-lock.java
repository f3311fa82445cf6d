// expect: not-lock-free
// A spin lock guards the increment. It uses only atomics, but it is a lock all the same.
// Schedule: 0 is paused while it holds the flag; no call by 1 can finish.

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;

public class CasCounter {
  private final AtomicBoolean busy = new AtomicBoolean();
  private final AtomicInteger value = new AtomicInteger();

  public int getAndIncrement() {
    while (!busy.compareAndSet(false, true)) {
      Thread.onSpinWait();
    }
    int seen = value.get();
    value.set(seen + 1);
    busy.set(false);
    return seen;
  }

  public int get() {
    return value.get();
  }
}
