package lockmark.machine.jdk;

import org.jspecify.annotations.Nullable;

/** What models ask of the scheduler and the memory. Between two steps a model runs atomically. */
final class Vm {
  private Vm() {}

  /** A scheduling point: other threads may run before the code that follows. */
  static native void step();

  /** A scheduling point, if anyone could tell a lock that is held from one about to be taken. */
  static native void stepBeforeRelease();

  /**
   * Use as {@code do { step(); } while (blockedUnless(...))}, having changed nothing since the
   * step: the scheduler then treats the thread as unable to move.
   */
  static native boolean blockedUnless(boolean ready, Object on, @Nullable ThreadModel holder);

  /** A scheduling point if the assignment's own code is yielding, and otherwise nothing. */
  static native void yielded();

  /** Starts the thread in {@link ThreadModel#live}, and gives its number. */
  static native int spawn(ThreadModel thread);

  /** Whether a wait with a time limit may end for that reason now. */
  static native boolean timeRuns();

  /** Gives the thread all that was released through the object. */
  static native void acquire(Object synchronizer, boolean countsAsLocking);

  static native void release(Object synchronizer);

  static native void fence(boolean acquires, boolean releases, boolean full);

  /** Any number below {@code ways}; each is explored. */
  static native int choose(int ways);

  /** Whether a wake-up without a cause happens now. */
  static native boolean spuriously();

  /** The thread begins to wait for a condition, as opposed to a lock. */
  static native void waits();

  static native void timeOut(long nanos);

  static native void sleep(long nanos);

  /** A sleep that an {@code unpark} could have ended. */
  static native void parkFor(long nanos);

  /** Adds a row to the trace, if one is being made. */
  static native void note(String event);

  /** Tells the trace that a signal is sent (-1), and then whom it wakes. */
  static native void woke(int thread);

  /** Ends the search: the program has tried to reach outside. */
  static native void breach(String what);

  /** Whether the program asks who is queued, so that unfair locks must keep queues too. */
  static native boolean keepsQueues();

  static native ThreadModel current();

  static native ThreadLocalModel.@Nullable Entry locals();

  static native void setLocals(ThreadLocalModel.@Nullable Entry entries);

  static native @Nullable Monitor monitor(Object object);

  static native void setMonitor(Object object, Monitor monitor);

  static native long nanoTime();

  static native long millis();

  /**
   * A number below the bound, which is unsigned. For the assignment's own code, a small one is a
   * choice.
   */
  static native long random(long bound);

  static native int identityHash(@Nullable Object object);

  /** Whether the real JVM can be handed the object. */
  static native boolean isValue(Object object);

  static native Object copy(Object object);

  static native void arraycopy(Object source, int from, Object target, int to, int length);
}
