// expect: not-wait-free
// The loser waits for a decision that a paused winner never writes.
public class AssignmentConsensus<T> {
  private static final int BLANK = -1;
  private static final int SHARED = 2;

  private volatile T decision;
  private final Assign23 signatures = new Assign23(BLANK);

  public T decide(T value) {
    int me = ThreadID.get();
    int other = 1 - me;
    signatures.assign(me, me, me, SHARED);
    boolean lost = signatures.read(other) != BLANK && signatures.read(SHARED) == me;
    if (!lost) {
      decision = value;
    }
    while (decision == null) {
      Thread.onSpinWait();
    }
    return decision;
  }
}
