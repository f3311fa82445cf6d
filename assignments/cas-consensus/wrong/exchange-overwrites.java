// expect: not-linearizable
// The loser of an exchange leaves its own value behind, which only a third thread sees.

import java.util.concurrent.atomic.AtomicReference;

public class CasConsensus<T> {
  private final AtomicReference<T> decision = new AtomicReference<>();

  public T decide(T value) {
    T earlier = decision.getAndSet(value);
    return earlier == null ? value : earlier;
  }
}
