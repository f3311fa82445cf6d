// A compare-and-set from false to true is a test-and-set.

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReferenceArray;

public class TasConsensus<T> {
  private final AtomicReferenceArray<T> proposals = new AtomicReferenceArray<>(2);
  private final AtomicBoolean taken = new AtomicBoolean();

  public T decide(T value) {
    int me = ThreadID.get();
    proposals.set(me, value);
    boolean lost = !taken.compareAndSet(false, true);
    return lost ? proposals.get(1 - me) : value;
  }
}
