package lockmark.machine.jdk.thread;

import java.util.concurrent.TimeUnit;
import lockmark.machine.jdk.vm.Scheduler;
import lockmark.machine.jdk.vm.Threads;
import lockmark.machine.jdk.vm.Time;
import lockmark.machine.state.Part;

/** What every wait begins and ends with. */
public final class Waits {
  private Waits() {}

  /** Sets the timer, and says whether it may run out at any moment. */
  public static boolean begin(long nanos, boolean pauses) {
    boolean eager = Time.startTimer(nanos, pauses);
    if (Scheduler.showsWaits()) {
      Scheduler.stepToSynchronize(Threads.current(), Part.LIFE);
      Threads.showWaiting(nanos != Time.FOREVER);
      return false;
    }
    return eager;
  }

  /** The number by which the machine knows the thread. */
  public static int numberOf(Thread thread) {
    return ((ThreadPatch) (Object) thread).machineNumber;
  }

  public static void checkInterrupt() throws InterruptedException {
    if (Thread.interrupted()) {
      throw new InterruptedException();
    }
  }

  /** A time limit in nanoseconds, which is never {@link Time#FOREVER}. */
  public static long limit(long time, TimeUnit unit) {
    long nanos = unit.toNanos(time);
    return nanos < 0 ? 0 : nanos;
  }

  /** A limit as {@code wait} and {@code join} take it. */
  public static long limitOrForever(long millis) {
    if (millis < 0) {
      throw new IllegalArgumentException("timeout value is negative");
    }
    return millis == 0 ? Time.FOREVER : nanosOf(millis, 0);
  }

  static long nanosOf(long millis, int nanos) {
    return millis >= Long.MAX_VALUE / 2_000_000 ? Long.MAX_VALUE : millis * 1_000_000 + nanos;
  }

  static void sleep(long nanos) throws InterruptedException {
    boolean eager = begin(nanos, true);
    do {
      if (eager) {
        Time.stepToSleep();
      } else {
        Scheduler.step(null, 0);
      }
    } while (Scheduler.blockedUnless(
        Threads.isInterrupted() || Time.mayRunOut(), Threads.current(), Scheduler.NOBODY));
    if (!Threads.isInterrupted()) {
      Time.runOut();
    }
    Time.stopTimer();
    if (Thread.interrupted()) {
      throw new InterruptedException("sleep interrupted");
    }
  }

  /** Waits for the thread's permit, and uses it up. */
  public static void park(long nanos) {
    ThreadPatch me = (ThreadPatch) (Object) Threads.current();
    if (nanos == Time.FOREVER) {
      Scheduler.waits();
    } else {
      Time.countTimedPark();
    }
    boolean eager = begin(nanos, true);
    do {
      if (eager) {
        Scheduler.stepToWrite(me, Part.PERMIT);
      } else {
        Scheduler.step(me, Part.PERMIT);
      }
    } while (Scheduler.blockedUnless(
        me.hasPermit
            || Threads.isInterrupted()
            || Time.mayRunOut()
            || (nanos == Time.FOREVER && Scheduler.spuriously()),
        me,
        Scheduler.NOBODY));
    if (me.hasPermit) {
      me.hasPermit = false;
      Scheduler.acquire(me, Part.PERMIT);
    } else if (Threads.isInterrupted()) {
      Scheduler.note("is interrupted");
    } else if (nanos == Time.FOREVER) {
      Scheduler.note("wakes spuriously, with no unpark");
    } else {
      Time.runOut();
    }
    Time.stopTimer();
  }

  public static void unpark(Object thread) {
    ThreadPatch sleeper = (ThreadPatch) thread;
    Scheduler.stepToWrite(sleeper, Part.PERMIT);
    sleeper.hasPermit = sleeper.life == ThreadPatch.ALIVE;
    Scheduler.release(sleeper, Part.PERMIT);
  }
}
