// expect: not-wait-free
// The winner announces its value after winning, and the loser waits for that.

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReferenceArray;

public class TasConsensus<T> {
  private final AtomicReferenceArray<T> proposals = new AtomicReferenceArray<>(2);
  private final AtomicBoolean taken = new AtomicBoolean();

  public T decide(T value) {
    int me = ThreadID.get();
    boolean lost = taken.getAndSet(true);
    proposals.set(me, value);
    while (lost && proposals.get(1 - me) == null) {}
    return lost ? proposals.get(1 - me) : value;
  }
}
