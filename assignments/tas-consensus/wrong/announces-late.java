// expect: not-linearizable
// The winner announces its value after winning, so the loser may find nothing.

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReferenceArray;

public class TasConsensus<T> {
  private final AtomicReferenceArray<T> proposals = new AtomicReferenceArray<>(2);
  private final AtomicBoolean taken = new AtomicBoolean();

  public T decide(T value) {
    int me = ThreadID.get();
    boolean lost = taken.getAndSet(true);
    proposals.set(me, value);
    return lost ? proposals.get(1 - me) : value;
  }
}
