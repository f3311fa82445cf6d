// expect: not-linearizable
// The other thread can sign between the two reads, and then both think that they were later.
import java.util.concurrent.atomic.AtomicReferenceArray;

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
    boolean lost = signatures.read(SHARED) == me && signatures.read(other) != BLANK;
    return lost ? proposals.get(other) : value;
  }
}
