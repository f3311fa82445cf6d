package lockmark.machine.jdk.lock;

import java.util.Date;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Condition;
import lockmark.machine.jdk.thread.Waits;
import lockmark.machine.jdk.vm.Scheduler;
import lockmark.machine.jdk.vm.Threads;
import lockmark.machine.jdk.vm.Time;
import lockmark.machine.state.Part;
import org.jspecify.annotations.Nullable;

/**
 * A lock's condition. Signals go to the waiters in the order in which they came, and they get the
 * lock in that order.
 */
final class ConditionModel implements Condition {
  private static final int SIGNALLED = 0;
  private static final int TIMED_OUT = 1;
  private static final int INTERRUPTED = 2;

  final Mutex mutex;
  @Nullable Waiter waiting;

  ConditionModel(Mutex mutex) {
    this.mutex = mutex;
  }

  /**
   * Lets go of the lock, waits, and takes it again. Being woken by a signal and taking the lock are
   * one step, as no other thread can tell them apart. Giving up is a step of its own, after which a
   * signal goes to the next waiter.
   */
  private int waitFor(long nanos, boolean interruptible) {
    mutex.checkHeld();
    int holds = mutex.holds;
    var me = new Waiter(Mutex.EXCLUSIVE);
    mutex.letGo();
    waiting = me.addTo(waiting, false);
    Scheduler.waits();
    Scheduler.note("starts to wait");
    Waits.begin(nanos, false);
    do {
      if (!me.signalled && (nanos != Time.FOREVER || (interruptible && Threads.isInterrupted()))) {
        Scheduler.step(mutex, Part.MODEL);
      } else {
        Scheduler.stepToSynchronize(mutex, Part.MODEL);
      }
    } while (Scheduler.blockedUnless(
        mayWake(me, interruptible),
        me.signalled ? mutex : this,
        me.signalled ? mutex.holder() : Scheduler.NOBODY));
    int ending = me.signalled ? SIGNALLED : leave(me, interruptible);
    Time.stopTimer();
    if (me.signalled) {
      mutex.queue = me.removeFrom(mutex.queue);
      Scheduler.note("is woken, and holds the lock again");
    } else if (ending != SIGNALLED || !mutex.isTurnOf(null, Mutex.EXCLUSIVE)) {
      mutex.pass(Mutex.EXCLUSIVE, Time.FOREVER, false);
    }
    mutex.take(Mutex.EXCLUSIVE);
    mutex.holds = holds;
    return ending;
  }

  private boolean mayWake(Waiter me, boolean interruptible) {
    if (me.signalled) {
      return mutex.isTurnOf(me, Mutex.EXCLUSIVE);
    }
    return (interruptible && Threads.isInterrupted())
        || Time.mayRunOut()
        || ((mutex.fair || mutex.isOpen(Mutex.EXCLUSIVE)) && Scheduler.spuriously());
  }

  /** To its caller, a spurious wake-up looks like a signal. */
  private int leave(Waiter me, boolean interruptible) {
    waiting = me.removeFrom(waiting);
    if (interruptible && Threads.isInterrupted()) {
      Scheduler.note("is interrupted");
      return INTERRUPTED;
    } else if (Time.mayRunOut()) {
      Time.runOut();
      Scheduler.note("wakes: the time is over");
      return TIMED_OUT;
    }
    Scheduler.note("wakes spuriously, with no signal");
    return SIGNALLED;
  }

  private boolean waitInterruptibly(long nanos) throws InterruptedException {
    Waits.checkInterrupt();
    int ending = waitFor(nanos, true);
    if (ending == INTERRUPTED) {
      Waits.checkInterrupt();
    }
    return ending == SIGNALLED;
  }

  @Override
  public void await() throws InterruptedException {
    waitInterruptibly(Time.FOREVER);
  }

  @Override
  public boolean await(long time, TimeUnit unit) throws InterruptedException {
    return waitInterruptibly(Waits.limit(time, unit));
  }

  @Override
  public void awaitUninterruptibly() {
    waitFor(Time.FOREVER, false);
  }

  @Override
  public long awaitNanos(long nanos) throws InterruptedException {
    boolean inTime = waitInterruptibly(Math.max(0, nanos));
    // Time that passed only because others read the clock would make every such wait a new state.
    long left = Time.remaining();
    return !inTime ? Math.min(0, nanos) : nanos - left < 1_000_000 ? nanos : left;
  }

  @Override
  @SuppressWarnings("JavaUtilDate")
  public boolean awaitUntil(Date deadline) throws InterruptedException {
    long end = deadline.getTime();
    long now = Time.millis();
    return waitInterruptibly(end <= now ? 0 : Waits.limit(end - now, TimeUnit.MILLISECONDS));
  }

  @Override
  public void signal() {
    signalFirst(1);
  }

  @Override
  public void signalAll() {
    signalFirst(Integer.MAX_VALUE);
  }

  private void signalFirst(int count) {
    mutex.checkHeld();
    if (waiting != null) {
      Scheduler.stepToRelease(mutex, Part.MODEL);
    }
    Scheduler.woke(Scheduler.NOBODY);
    for (int i = 0; i < count && waiting != null; i++) {
      Waiter waiter = waiting;
      waiting = waiter.removeFrom(waiting);
      waiter.signalled = true;
      mutex.queue = waiter.addTo(mutex.queue, false);
      Scheduler.woke(waiter.number());
    }
  }
}
