import java.util.concurrent.atomic.AtomicReferenceArray;

/**
 * Consensus for two threads: each signs a field of its own and a shared one in one step, so the
 * shared field ends up with the signature of the later.
 *
 * <p>Callers: threads 0 and 1, once each. Progress: wait-free, in five steps. Ordering: a thread
 * announces its value before it signs, so the loser always finds the winner's.
 */
public class AssignmentConsensus<T> {
  private static final int BLANK = -1;
  private static final int SHARED = 2;

  private final AtomicReferenceArray<T> proposals = new AtomicReferenceArray<>(2);
  private final Assign23 signatures = new Assign23(BLANK);

  public T decide(T value) {
    int me = ThreadID.get();
    int other = 1 - me;
    proposals.set(me, value);
    signatures.assign(me, me, me, SHARED);
    // Once the other is seen to have signed, the shared field no longer changes.
    boolean lost = signatures.read(other) != BLANK && signatures.read(SHARED) == me;
    return lost ? proposals.get(other) : value;
  }
}
