// expect: wrong-algorithm
// Both levels are there, but every holder releases both.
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
  }

  private static final class Cluster {
    final Tickets local = new Tickets();
  }

  private final Tickets global = new Tickets();
  private final Cluster[] clusters = {new Cluster(), new Cluster()};

  public void lock() {
    Cluster cluster = clusters[ThreadID.get() % clusters.length];
    cluster.local.take();
    global.take();
  }

  public void unlock() {
    Cluster cluster = clusters[ThreadID.get() % clusters.length];
    global.pass();
    cluster.local.pass();
  }
}
