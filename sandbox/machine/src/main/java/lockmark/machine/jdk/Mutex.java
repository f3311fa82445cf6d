package lockmark.machine.jdk;

import org.jspecify.annotations.Nullable;

/** A reentrant lock: a monitor's, a {@code ReentrantLock}'s, or a readers-writers lock's. */
class Mutex extends Gate {
  static final int EXCLUSIVE = 1;
  static final int SHARED = 0;

  @Nullable ThreadModel owner;
  int holds;

  /** An entry for each hold of a read lock. */
  @Nullable Waiter readers;

  Mutex(boolean fair) {
    super(fair);
  }

  @Override
  final boolean isOpen(int amount) {
    return owner == null && (amount == SHARED || readers == null);
  }

  @Override
  final @Nullable ThreadModel holder() {
    return owner != null || readers == null ? owner : readers.thread;
  }

  final boolean isHeld() {
    return owner == Vm.current();
  }

  private boolean reenters(int mode) {
    return isHeld() || (mode == SHARED && Waiter.find(readers, Vm.current()) != null);
  }

  final void lock(int mode) {
    if (!reenters(mode)) {
      pass(mode, FOREVER, false);
    }
    take(mode);
  }

  final boolean lockInterruptibly(int mode, long nanos) throws InterruptedException {
    ThreadModel.checkInterrupt();
    return (reenters(mode) || passInterruptibly(mode, nanos)) && take(mode);
  }

  final boolean tryLock(int mode) {
    Vm.step();
    Vm.acquire(this, false);
    return (reenters(mode) || isOpen(mode)) && take(mode);
  }

  final boolean take(int mode) {
    Vm.acquire(this, !reenters(mode));
    if (mode == SHARED) {
      readers = new Waiter().addTo(readers, true);
    } else {
      owner = Vm.current();
      holds++;
    }
    return true;
  }

  final void unlock() {
    checkHeld();
    if (holds == 1) {
      Vm.stepBeforeRelease();
      owner = null;
      Vm.release(this);
    }
    holds--;
  }

  final void unlockShared() {
    Waiter hold = Waiter.find(readers, Vm.current());
    if (hold == null) {
      throw new IllegalMonitorStateException("this thread does not hold the read lock");
    }
    // Another reader must be able to come in first, or this release would hide a race with it.
    Vm.step();
    readers = hold.removeFrom(readers);
    Vm.release(this);
  }

  final void checkHeld() {
    if (!isHeld()) {
      throw new IllegalMonitorStateException("this thread does not hold the lock");
    }
  }

  /** The wait set of a monitor or a condition. */
  interface WaitSet {
    void add(Waiter waiter);

    void remove(Waiter waiter);
  }

  /**
   * Lets go of the lock, waits, and takes it again. Waking and taking the lock are one step, as no
   * other thread can tell them apart.
   *
   * @return false if the time ran out
   */
  final boolean await(WaitSet set, long nanos, boolean interruptible) {
    checkHeld();
    if (interruptible && Vm.current().interrupted) {
      return true;
    }
    Vm.stepBeforeRelease();
    var me = new Waiter();
    set.add(me);
    int saved = holds;
    holds = 0;
    owner = null;
    Vm.release(this);
    Vm.waits();
    Vm.note("starts to wait");
    do {
      Vm.step();
    } while (Vm.blockedUnless(
        mayWake(me, nanos, interruptible), me.signalled ? this : set, me.signalled ? owner : null));
    boolean timedOut = !me.signalled && nanos != FOREVER;
    if (me.signalled) {
      queue = me.removeFrom(queue);
      Vm.note("is woken, and holds the lock again");
    } else {
      wakeUnsignalled(me, set, nanos, interruptible);
    }
    take(EXCLUSIVE);
    holds = saved;
    return !timedOut;
  }

  private boolean mayWake(Waiter me, long nanos, boolean interruptible) {
    if (me.signalled) {
      return isTurnOf(me, EXCLUSIVE);
    }
    return (fair || isOpen(EXCLUSIVE))
        && (mayRunOut(nanos) || (interruptible && me.thread.interrupted) || Vm.spuriously());
  }

  private void wakeUnsignalled(Waiter me, WaitSet set, long nanos, boolean interruptible) {
    set.remove(me);
    if (nanos != FOREVER) {
      Vm.timeOut(nanos);
      Vm.note("wakes: the time is over");
    } else {
      Vm.note(
          interruptible && me.thread.interrupted
              ? "is interrupted"
              : "wakes spuriously, with no signal");
    }
    if (fair && !isTurnOf(null, EXCLUSIVE)) {
      queue = me.addTo(queue, false);
      await(me, EXCLUSIVE, FOREVER, false);
    }
  }

  final void signal(WaitSet set, Waiter waiter) {
    set.remove(waiter);
    waiter.signalled = true;
    if (fair || Vm.keepsQueues()) {
      queue = waiter.addTo(queue, false);
    }
    Vm.woke(waiter.thread.number);
  }
}
