// expect: not-linearizable
// A weak compare-and-set can fail though nobody has decided.

import java.util.concurrent.atomic.AtomicReference;

public class CasConsensus<T> {
  private final AtomicReference<T> decision = new AtomicReference<>();

  public T decide(T value) {
    decision.weakCompareAndSetVolatile(null, value);
    return decision.get();
  }
}
