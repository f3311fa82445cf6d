package lockmark.machine.jdk;

import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** {@code LockSupport}. */
final class LockSupportModel {
  private LockSupportModel() {}

  static void park() {
    ThreadModel me = Vm.current();
    Vm.waits();
    do {
      Vm.step();
    } while (Vm.blockedUnless(me.permit || me.interrupted || Vm.spuriously(), me, null));
    if (!me.permit && !me.interrupted) {
      Vm.note("wakes spuriously, with no unpark");
    }
    me.permit = false;
    Vm.acquire(me, false);
  }

  static void park(Object blocker) {
    park();
  }

  /** A timed park may end at any moment, so it is a pause that uses up the permit. */
  static void parkNanos(long nanos) {
    if (nanos > 0) {
      Vm.parkFor(nanos);
      Vm.current().permit = false;
    }
  }

  static void parkNanos(Object blocker, long nanos) {
    parkNanos(nanos);
  }

  static void parkUntil(long deadline) {
    parkNanos(TimeUnit.MILLISECONDS.toNanos(deadline - Vm.millis()));
  }

  static void parkUntil(Object blocker, long deadline) {
    parkUntil(deadline);
  }

  static void setCurrentBlocker(@Nullable Object blocker) {}

  static void unpark(@Nullable ThreadModel thread) {
    if (thread != null) {
      Vm.step();
      thread.permit = true;
      Vm.release(thread);
    }
  }
}
