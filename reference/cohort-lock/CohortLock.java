import java.util.concurrent.atomic.AtomicInteger;

/**
 * A cohort lock of ticket locks: one for each cluster, and a global one that a cluster holds.
 *
 * <p>Callers: any threads; only the holder unlocks. Progress: starvation-free, since both levels
 * are fair and hand-offs are bounded. Ordering: the local lock orders the holders of one cluster,
 * and the global lock orders the clusters.
 */
public class CohortLock {
  private static final int MOST_HAND_OFFS = 3;

  /** It has no owner, so one thread may lock it and another unlock it. */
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
    // Guarded by the local lock. Above 0, the global lock comes with the local one.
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
    if (cluster.handOffs < MOST_HAND_OFFS && cluster.local.hasWaiters()) {
      cluster.handOffs++;
    } else {
      cluster.handOffs = 0;
      global.pass();
    }
    cluster.local.pass();
  }
}
