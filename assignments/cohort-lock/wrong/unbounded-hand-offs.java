// expect: starvation
// A cluster keeps the global lock for as long as it has waiters.
import java.util.concurrent.atomic.AtomicInteger;

public class CohortLock {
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
    if (cluster.local.hasWaiters()) {
      cluster.handOffs++;
    } else {
      cluster.handOffs = 0;
      global.pass();
    }
    cluster.local.pass();
  }
}
