// expect: not-linearizable
// Taking the front item and putting it back is no peek: meanwhile another item is in front.

public class QueueConsensus<T> {
  private final WaitFreeQueue<T> values = new WaitFreeQueue<>();
  private volatile T decision;

  public T decide(T value) {
    values.enq(value);
    if (decision == null) {
      T first = values.deq();
      values.enq(first);
      if (decision == null) {
        decision = first;
      }
    }
    return decision;
  }
}
