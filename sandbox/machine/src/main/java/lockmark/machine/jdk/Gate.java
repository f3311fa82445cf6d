package lockmark.machine.jdk;

import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Something that threads wait to get through. A fair gate is first come, first served. */
abstract class Gate {
  /** The time limit of a wait that has none. */
  static final long FOREVER = -1;

  final boolean fair;
  @Nullable Waiter queue;

  Gate(boolean fair) {
    this.fair = fair;
  }

  /** Whether the current thread could have that much now. */
  abstract boolean isOpen(int amount);

  abstract @Nullable ThreadModel holder();

  /** Waits until the gate is open to this thread. False means a time-out or an interrupt. */
  final boolean pass(int amount, long nanos, boolean interruptible) {
    if (!fair && !Vm.keepsQueues()) {
      return await(null, amount, nanos, interruptible);
    }
    Vm.step();
    if (isOpen(amount) && (!fair || queue == null)) {
      return true;
    }
    var place = new Waiter();
    queue = place.addTo(queue, false);
    Vm.note("joins the queue");
    return await(place, amount, nanos, interruptible);
  }

  final boolean isTurnOf(@Nullable Waiter place, int amount) {
    return isOpen(amount) && (!fair || queue == place);
  }

  /** The same, for a thread that has its place in the queue, if it needs one. */
  final boolean await(@Nullable Waiter place, int amount, long nanos, boolean interruptible) {
    do {
      Vm.step();
    } while (Vm.blockedUnless(
        isTurnOf(place, amount) || mayRunOut(nanos) || (interruptible && Vm.current().interrupted),
        this,
        holder()));
    boolean passes = isTurnOf(place, amount);
    if (place != null) {
      queue = place.removeFrom(queue);
    }
    if (!passes && nanos != FOREVER) {
      Vm.timeOut(nanos);
      Vm.note("gives up: the time is over");
    }
    return passes;
  }

  /** A wait that an interrupt ends with an exception. */
  final boolean passInterruptibly(int amount, long nanos) throws InterruptedException {
    ThreadModel.checkInterrupt();
    if (pass(amount, nanos, true)) {
      return true;
    }
    ThreadModel.checkInterrupt();
    return false;
  }

  static boolean mayRunOut(long nanos) {
    return nanos == 0 || (nanos != FOREVER && Vm.timeRuns());
  }

  static long limit(long time, TimeUnit unit) {
    return Math.max(0, unit.toNanos(time));
  }
}
