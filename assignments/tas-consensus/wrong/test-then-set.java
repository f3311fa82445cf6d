// expect: not-linearizable
// The test and the set are two steps, so both threads can win.

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReferenceArray;

public class TasConsensus<T> {
  private final AtomicReferenceArray<T> proposals = new AtomicReferenceArray<>(2);
  private final AtomicBoolean taken = new AtomicBoolean();

  public T decide(T value) {
    int me = ThreadID.get();
    proposals.set(me, value);
    boolean lost = taken.get();
    taken.set(true);
    return lost ? proposals.get(1 - me) : value;
  }
}
