// expect: not-linearizable
// The winner announces its value after winning, so the loser may find nothing.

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
    return lost ? proposals.get(1 - me) : value;
  }
}
