// expect: not-linearizable
// Two threads can both find the decision open.

import java.util.concurrent.atomic.AtomicReference;

public class CasConsensus<T> {
  private final AtomicReference<T> decision = new AtomicReference<>();

  public T decide(T value) {
    if (decision.get() == null) {
      decision.set(value);
    }
    return decision.get();
  }
}
