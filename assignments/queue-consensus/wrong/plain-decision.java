// expect: data-race
// Both threads store the outcome in one plain field, in no order.

import java.util.concurrent.atomic.AtomicReferenceArray;

public class QueueConsensus<T> {
  private final AtomicReferenceArray<T> proposals = new AtomicReferenceArray<>(2);
  private final WaitFreeQueue<String> prizes = new WaitFreeQueue<>();
  private T decision;

  public QueueConsensus() {
    prizes.enq("prize");
  }

  public T decide(T value) {
    int me = ThreadID.get();
    proposals.set(me, value);
    boolean lost = prizes.deq() == null;
    decision = lost ? proposals.get(1 - me) : value;
    return decision;
  }
}
