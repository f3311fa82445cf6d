// expect: deadlock
// Only the oldest guard is evaluated, so a false one holds up all behind it.
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.function.BooleanSupplier;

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
    if (!waiters.isEmpty() && waiters.get(0).guard().getAsBoolean()) {
      return waiters.remove(0).turn();
    }
    return entry;
  }
}
