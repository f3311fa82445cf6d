// expect: forbidden-api
// Compare-and-set on the value is a stronger primitive than the one allowed.

import java.util.concurrent.atomic.AtomicReference;

public class TasConsensus<T> {
  private final AtomicReference<T> decision = new AtomicReference<>();

  public T decide(T value) {
    decision.compareAndSet(null, value);
    return decision.get();
  }
}
