import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;

/** Test-and-set locks at both levels. Neither is fair, yet a cluster lets go after three hand-offs. */
class Cohorts {
  static class Cluster {
    final AtomicBoolean busy = new AtomicBoolean();
    final AtomicInteger waiting = new AtomicInteger();
    int turnsLeft;
  }

  final AtomicBoolean top = new AtomicBoolean();
  final Cluster[] clusters = {new Cluster(), new Cluster()};

  void lock(int id) {
    Cluster mine = clusters[id % 2];
    mine.waiting.incrementAndGet();
    while (mine.busy.getAndSet(true)) {}
    mine.waiting.decrementAndGet();
    if (mine.turnsLeft == 0) {
      while (top.getAndSet(true)) {}
      mine.turnsLeft = 4;
    }
  }

  void unlock(int id) {
    Cluster mine = clusters[id % 2];
    mine.turnsLeft = mine.waiting.get() > 0 ? mine.turnsLeft - 1 : 0;
    if (mine.turnsLeft == 0) {
      top.set(false);
    }
    mine.busy.set(false);
  }
}
