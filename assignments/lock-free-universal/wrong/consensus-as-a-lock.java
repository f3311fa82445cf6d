// expect: not-lock-free
// Whoever wins the current consensus has the object to itself, and the others wait for it.
public class LockFreeUniversal {
  private final SequentialObject object;
  private volatile ConsensusObject<Object> round = new ConsensusObject<>();

  public LockFreeUniversal(int threads, SequentialObject initial) {
    object = initial;
  }

  public int apply(int thread, int invocation) {
    Object mine = new Object();
    while (round.decide(mine) != mine) {
      Thread.onSpinWait();
    }
    int response = object.apply(invocation);
    round = new ConsensusObject<>();
    return response;
  }
}
