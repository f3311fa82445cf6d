// expect: not-wait-free
// The winner announces its value after winning, and the loser waits for that.

import java.util.concurrent.atomic.AtomicReferenceArray;

public class QueueConsensus<T> {
  private final AtomicReferenceArray<T> proposals = new AtomicReferenceArray<>(2);
  private final WaitFreeQueue<String> prizes = new WaitFreeQueue<>();

  public QueueConsensus() {
    prizes.enq("prize");
  }

  public T decide(T value) {
    int me = ThreadID.get();
    boolean lost = prizes.deq() == null;
    proposals.set(me, value);
    while (lost && proposals.get(1 - me) == null) {}
    return lost ? proposals.get(1 - me) : value;
  }
}
