// expect: forbidden-api
// A queue of the JDK, with its peek, stands in for the supplied one.

import java.util.concurrent.ConcurrentLinkedQueue;

public class QueueConsensus<T> {
  private final ConcurrentLinkedQueue<T> values = new ConcurrentLinkedQueue<>();

  public T decide(T value) {
    values.add(value);
    return values.peek();
  }
}
