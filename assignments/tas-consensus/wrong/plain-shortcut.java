// expect: data-race
// A thread looks at the other's plain slot before any test-and-set has ordered the two.

import java.util.concurrent.atomic.AtomicBoolean;

public class TasConsensus {
  private final Object[] proposals = new Object[2];
  private final AtomicBoolean taken = new AtomicBoolean();

  public Object decide(Object value) {
    int me = ThreadID.get();
    proposals[me] = value;
    if (value.equals(proposals[1 - me])) {
      return value;
    }
    return taken.getAndSet(true) ? proposals[1 - me] : value;
  }
}
