// expect: not-linearizable
// Both threads announce in one register, so a slow one can overwrite the winner's value.

import java.util.concurrent.atomic.AtomicBoolean;

public class TasConsensus<T> {
  private final AtomicBoolean taken = new AtomicBoolean();
  private volatile T proposal;

  public T decide(T value) {
    if (proposal == null) {
      proposal = value;
    }
    T mine = proposal;
    return taken.getAndSet(true) ? proposal : mine;
  }
}
