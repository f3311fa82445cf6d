// expect: mutual-exclusion
// At the limit the global lock is given up, but the next thread is still told that it has it.
import java.util.concurrent.atomic.AtomicInteger;

public class CohortLock {
  private static final int MOST_HAND_OFFS = 3;

  private static final class Tickets {
    private final AtomicInteger next = new AtomicInteger();
    private volatile int serving;

    void take() {
      int ticket = next.getAndIncrement();
      while (serving != ticket) {
        Thread.onSpinWait();
      }
    }

    void pass() {
      int ticket = serving;
      serving = ticket + 1;
    }

    boolean hasWaiters() {
      return next.get() - serving > 1;
    }
  }

  private static final class Cluster {
    final Tickets local = new Tickets();
    int handOffs;
  }

  private final Tickets global = new Tickets();
  private final Cluster[] clusters = {new Cluster(), new Cluster()};

  public void lock() {
    Cluster cluster = clusters[ThreadID.get() % clusters.length];
    cluster.local.take();
    if (cluster.handOffs == 0) {
      global.take();
    }
  }

  public void unlock() {
    Cluster cluster = clusters[ThreadID.get() % clusters.length];
    if (!cluster.local.hasWaiters()) {
      cluster.handOffs = 0;
      global.pass();
    } else if (++cluster.handOffs > MOST_HAND_OFFS) {
      global.pass();
    }
    cluster.local.pass();
  }
}
