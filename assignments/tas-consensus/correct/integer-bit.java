// The bit is an AtomicInteger.

import java.util.concurrent.atomic.AtomicInteger;

public class TasConsensus {
  private final Object[] proposals = new Object[2];
  private final AtomicInteger bit = new AtomicInteger();

  public Object decide(Object value) {
    int me = ThreadID.get();
    proposals[me] = value;
    return proposals[bit.getAndSet(1) == 0 ? me : 1 - me];
  }
}
