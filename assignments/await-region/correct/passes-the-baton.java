import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.function.BooleanSupplier;

/** The thread that leaves evaluates the waiting guards, and passes the region to a true one. */
class BatonRegion {
  private record Waiter(BooleanSupplier guard, Semaphore turn) {}

  private final Semaphore entry = new Semaphore(1);
  private final List<Waiter> waiters = new ArrayList<>();

  void await(BooleanSupplier guard, Runnable body) {
    entry.acquireUninterruptibly();
    if (!guard.getAsBoolean()) {
      Waiter me = new Waiter(guard, new Semaphore(0));
      waiters.add(me);
      entry.release();
      me.turn().acquireUninterruptibly();
    }
    try {
      body.run();
    } finally {
      successor().release();
    }
  }

  private Semaphore successor() {
    for (int i = 0; i < waiters.size(); i++) {
      if (waiters.get(i).guard().getAsBoolean()) {
        return waiters.remove(i).turn();
      }
    }
    return entry;
  }
}
