// expect: not-wait-free
// The winner publishes its value after winning, and the others wait for that.

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;

public class CasConsensus<T> {
  private final AtomicReference<T> decision = new AtomicReference<>();
  private final AtomicBoolean claimed = new AtomicBoolean();

  public T decide(T value) {
    if (claimed.compareAndSet(false, true)) {
      decision.set(value);
    }
    while (decision.get() == null) {}
    return decision.get();
  }
}
