import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReferenceArray;

/**
 * Consensus for two threads: the first test-and-set wins, and the loser knows who that was.
 *
 * <p>Callers: threads 0 and 1, once each. Progress: wait-free, in three steps. Ordering: a thread
 * announces its value before it competes, so the loser always finds the winner's.
 */
public class TasConsensus<T> {
  private final AtomicReferenceArray<T> proposals = new AtomicReferenceArray<>(2);
  private final AtomicBoolean taken = new AtomicBoolean();

  public T decide(T value) {
    int me = ThreadID.get();
    proposals.set(me, value);
    boolean lost = taken.getAndSet(true);
    return lost ? proposals.get(1 - me) : value;
  }
}
