import java.util.concurrent.atomic.AtomicReferenceArray;

/**
 * Consensus for two threads: the queue holds one prize, and whoever dequeues it wins.
 *
 * <p>Callers: threads 0 and 1, once each. Progress: wait-free, in three steps. Ordering: a thread
 * announces its value before it competes, so the loser always finds the winner's.
 */
public class QueueConsensus<T> {
  private final AtomicReferenceArray<T> proposals = new AtomicReferenceArray<>(2);
  private final WaitFreeQueue<String> prizes = new WaitFreeQueue<>();

  public QueueConsensus() {
    prizes.enq("prize");
  }

  public T decide(T value) {
    int me = ThreadID.get();
    proposals.set(me, value);
    boolean lost = prizes.deq() == null;
    return lost ? proposals.get(1 - me) : value;
  }
}
