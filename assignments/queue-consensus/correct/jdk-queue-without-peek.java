// A queue of the JDK stands in for the supplied one, and is only added to and polled.

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

public class QueueConsensus {
  private final Object[] proposals = new Object[2];
  private final Queue<Boolean> wins = new ConcurrentLinkedQueue<>();

  public QueueConsensus() {
    wins.add(true);
    wins.add(false);
  }

  public Object decide(Object value) {
    int me = ThreadID.get();
    proposals[me] = value;
    return proposals[wins.poll() ? me : 1 - me];
  }
}
