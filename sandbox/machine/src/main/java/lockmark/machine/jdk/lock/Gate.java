package lockmark.machine.jdk.lock;

import java.util.Collections;
import java.util.List;
import lockmark.machine.jdk.thread.Waits;
import lockmark.machine.jdk.vm.Scheduler;
import lockmark.machine.jdk.vm.Threads;
import lockmark.machine.jdk.vm.Time;
import lockmark.machine.state.Part;
import org.jspecify.annotations.Nullable;

/**
 * Something that threads wait to get through, as at an {@code AbstractQueuedSynchronizer}: those
 * who have queued go in order, and a newcomer may barge unless the gate is fair.
 *
 * <p>Where all waiters want the same and nobody looks at the queue, none is kept. A thread that has
 * queued then cannot be told from one that is yet to arrive, and leaving its arrival out saves
 * states.
 */
abstract class Gate {
  static final int ANY = -1;

  final boolean fair;
  @Nullable Waiter queue;

  Gate(boolean fair) {
    this.fair = fair;
  }

  /** Whether the current thread could have that much now, if nobody were queued. */
  abstract boolean isOpen(int amount);

  int holder() {
    return Scheduler.NOBODY;
  }

  boolean keepsQueue() {
    return fair || Scheduler.showsWaits();
  }

  boolean mayBarge(int amount) {
    return !fair;
  }

  /** A look that does not wait. */
  final void inspect() {
    Scheduler.stepToWrite(this, Part.MODEL);
    Scheduler.acquire(this, Part.MODEL);
  }

  /** Those who are queued for that amount, the latest first, as the JDK lists them. */
  final List<Thread> queued(int amount) {
    Scheduler.showWaits();
    Scheduler.stepToWrite(this, Part.MODEL);
    List<Thread> threads = Waiter.threadsOf(queue, amount);
    Collections.reverse(threads);
    return threads;
  }

  final boolean isTurnOf(@Nullable Waiter place, int amount) {
    return isOpen(amount) && (queue == place || (place == null && mayBarge(amount)));
  }

  /** Waits until the gate is open to this thread. False means a time-out or an interrupt. */
  final boolean pass(int amount, long nanos, boolean interruptible) {
    Waiter place = null;
    if (nanos == 0 || keepsQueue()) {
      if (nanos == Time.FOREVER) {
        Scheduler.stepToAcquire(this, Part.MODEL);
      } else {
        Scheduler.stepToWrite(this, Part.MODEL);
      }
      if (nanos == 0 || isTurnOf(null, amount)) {
        return isTurnOf(null, amount);
      }
      place = new Waiter(amount);
      queue = place.addTo(queue, false);
      Scheduler.note("joins the queue");
    }
    return await(place, amount, nanos, interruptible);
  }

  private boolean await(@Nullable Waiter place, int amount, long nanos, boolean interruptible) {
    boolean simple = nanos == Time.FOREVER && place == null;
    if (!simple) {
      Waits.begin(nanos, false);
    }
    do {
      if (simple) {
        Scheduler.stepToAcquire(this, Part.MODEL);
      } else if (nanos == Time.FOREVER && !Threads.isInterrupted()) {
        Scheduler.stepToSynchronize(this, Part.MODEL);
      } else {
        Scheduler.step(this, Part.MODEL);
      }
    } while (Scheduler.blockedUnless(
        isTurnOf(place, amount)
            || (interruptible && Threads.isInterrupted())
            || (!simple && Time.mayRunOut()),
        this,
        holder()));
    boolean interrupted = interruptible && Threads.isInterrupted();
    // A queued thread that is both interrupted and let in may notice either first.
    boolean passes =
        isTurnOf(place, amount) && !(interrupted && place != null && Scheduler.choose(2) == 1);
    if (place != null) {
      queue = place.removeFrom(queue);
    }
    if (!passes && !interrupted) {
      Time.runOut();
      Scheduler.note("gives up: the time is over");
    }
    if (!simple) {
      Time.stopTimer();
    }
    return passes;
  }

  /** A wait that an interrupt ends with an exception. The caller has checked for an earlier one. */
  final boolean passOrThrow(int amount, long nanos) throws InterruptedException {
    if (pass(amount, nanos, true)) {
      return true;
    } else if (nanos != 0 && Threads.isInterrupted()) {
      Waits.checkInterrupt();
    }
    return false;
  }
}
