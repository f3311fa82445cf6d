// expect: not-linearizable
// The loser can look for the winner's proposal before it is there.
import java.util.concurrent.atomic.AtomicReferenceArray;

public class AssignmentConsensus<T> {
  private static final int BLANK = -1;
  private static final int SHARED = 2;

  private final AtomicReferenceArray<T> proposals = new AtomicReferenceArray<>(2);
  private final Assign23 signatures = new Assign23(BLANK);

  public T decide(T value) {
    int me = ThreadID.get();
    int other = 1 - me;
    signatures.assign(me, me, me, SHARED);
    proposals.set(me, value);
    boolean lost = signatures.read(other) != BLANK && signatures.read(SHARED) == me;
    return lost ? proposals.get(other) : value;
  }
}
