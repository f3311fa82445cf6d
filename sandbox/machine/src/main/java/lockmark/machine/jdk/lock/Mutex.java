package lockmark.machine.jdk.lock;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.concurrent.locks.Condition;
import lockmark.machine.jdk.thread.Waits;
import lockmark.machine.jdk.vm.Scheduler;
import lockmark.machine.jdk.vm.Threads;
import lockmark.machine.jdk.vm.Time;
import lockmark.machine.state.Part;
import org.jspecify.annotations.Nullable;

/** A reentrant lock, which may have readers too. */
final class Mutex extends Gate {
  static final int EXCLUSIVE = 1;
  static final int SHARED = 0;

  /**
   * How many holds the JDK's readers-writers lock can count, and the release from which it counts
   * on.
   */
  private static final int MOST_HOLDS = 65_535;

  private static final int UNLIMITED_FROM = 25;

  private final boolean hasReaders;
  @Nullable Thread owner;

  int holds;

  /** The readers, and all their holds together. */
  private @Nullable Reader readers;

  int readHolds;

  private static final class Reader {
    final Thread thread = Threads.current();

    int holds;
    @Nullable Reader next;
  }

  Mutex(boolean fair, boolean hasReaders) {
    super(fair);
    this.hasReaders = hasReaders;
  }

  @Override
  boolean isOpen(int amount) {
    return owner == null && (amount == SHARED || readers == null);
  }

  @Override
  int holder() {
    return owner != null
        ? Waits.numberOf(owner)
        : readers != null ? Waits.numberOf(readers.thread) : Scheduler.NOBODY;
  }

  @Override
  boolean keepsQueue() {
    return hasReaders || fair || Scheduler.showsWaits();
  }

  /** A reader never barges past a writer at the head of the queue. */
  @Override
  boolean mayBarge(int amount) {
    return !fair && (amount == EXCLUSIVE || queue == null || queue.amount == SHARED);
  }

  boolean isHeld() {
    return owner == Threads.current();
  }

  private @Nullable Reader reader() {
    Reader reader = readers;
    while (reader != null && reader.thread != Threads.current()) {
      reader = reader.next;
    }
    return reader;
  }

  int ownReadHolds() {
    Reader reader = reader();
    return reader == null ? 0 : reader.holds;
  }

  /** Others can count the read holds, but not the writer's. */
  private boolean reenters(int mode) {
    boolean reenters = isHeld() || (mode == SHARED && reader() != null);
    if (reenters && mode == SHARED) {
      Scheduler.stepToAcquire(this, Part.MODEL);
    }
    return reenters;
  }

  void lock(int mode) {
    if (!reenters(mode)) {
      pass(mode, Time.FOREVER, false);
    }
    take(mode);
  }

  boolean lockInterruptibly(int mode, long nanos) throws InterruptedException {
    Waits.checkInterrupt();
    return (reenters(mode) || passOrThrow(mode, nanos)) && take(mode);
  }

  /** It barges, even at a fair lock. */
  boolean tryLock(int mode) {
    if (reenters(mode)) {
      return take(mode);
    }
    inspect();
    return isOpen(mode) && take(mode);
  }

  boolean take(int mode) {
    if (hasReaders
        && (mode == SHARED ? readHolds : holds) == MOST_HOLDS
        && Runtime.version().feature() < UNLIMITED_FROM) {
      throw new Error("Maximum lock count exceeded");
    } else if (mode == EXCLUSIVE && holds++ > 0) {
      return true;
    }
    Scheduler.acquire(this, Part.MODEL);
    if (mode == EXCLUSIVE) {
      owner = Threads.current();

      Scheduler.countLocking();
    } else {
      Reader reader = reader();
      (reader == null ? addReader() : reader).holds++;
      readHolds++;
    }
    return true;
  }

  /**
   * Readers are kept by their threads' numbers, so that the order of their arrival makes no new
   * state.
   */
  private Reader addReader() {
    Scheduler.countLocking();
    var reader = new Reader();
    Reader before = null;
    for (reader.next = readers;
        reader.next != null && Waits.numberOf(reader.next.thread) < Threads.number();
        reader.next = before.next) {
      before = reader.next;
    }
    if (before == null) {
      readers = reader;
    } else {
      before.next = reader;
    }
    return reader;
  }

  void unlock() {
    checkHeld();
    if (holds == 1) {
      letGo();
    } else {
      holds--;
    }
  }

  /** Releases all holds at once. */
  void letGo() {
    Scheduler.stepToRelease(this, Part.MODEL);
    holds = 0;
    owner = null;

    Scheduler.release(this, Part.MODEL);
  }

  void unlockShared() {
    Reader reader = reader();
    if (reader == null) {
      throw new IllegalMonitorStateException(
          "attempt to unlock read lock, not locked by current thread");
    }
    // Another reader must be able to come in first, or this release would hide a race with it.
    Scheduler.stepToSynchronize(this, Part.MODEL);
    readHolds--;
    if (--reader.holds == 0) {
      readers = readers == reader ? reader.next : readers;
      for (Reader before = readers; before != null; before = before.next) {
        before.next = before.next == reader ? reader.next : before.next;
      }
    }
    Scheduler.release(this, Part.MODEL);
  }

  void checkHeld() {
    if (!isHeld()) {
      throw new IllegalMonitorStateException();
    }
  }

  /** Those who wait on the condition, which must be one of this lock's. */
  List<Thread> waitingOn(Condition condition) {
    if (!(requireNonNull(condition) instanceof ConditionModel own) || own.mutex != this) {
      throw new IllegalArgumentException("Not owner");
    }
    checkHeld();
    Scheduler.stepToRelease(this, Part.MODEL); // it matters only whether a waiter has given up
    return Waiter.threadsOf(own.waiting, ANY);
  }

  /** The end of a lock's {@code toString}. */
  String describeOwner() {
    inspect();
    return owner == null ? "[Unlocked]" : "[Locked by thread " + owner.getName() + "]";
  }
}
