package lockmark.machine.jdk.vm;

import org.jspecify.annotations.Nullable;

/**
 * Scheduling points, waiting and happens-before. Each {@code step} method lets other threads run
 * first, and says which {@link lockmark.machine.step.Action} follows, on which {@link
 * lockmark.machine.state.Part} of an object.
 */
public final class Scheduler {
  /** In place of the number of a thread. */
  public static final int NOBODY = -1;

  private Scheduler() {}

  public static native void stepToRead(Object object, int part);

  public static native void stepToWrite(Object object, int part);

  public static native void stepToAcquire(Object object, int part);

  public static native void stepToRelease(Object object, int part);

  public static native void stepToSynchronize(Object object, int part);

  /** Before anything else. Without an object, it is the clock that is read and moved. */
  public static native void step(@Nullable Object object, int part);

  /**
   * Use as {@code do { step(...); } while (blockedUnless(...))}, having changed nothing since the
   * step: the scheduler then treats the thread as unable to move.
   */
  public static native boolean blockedUnless(boolean ready, Object on, int holder);

  /** A scheduling point if the assignment's own code is yielding, and otherwise nothing. */
  public static native void yielded();

  /** Gives the thread all that was released through that part of the object. */
  public static native void acquire(Object object, int part);

  public static native void release(Object object, int part);

  /** Counts one taking of a lock, for the bounds on locks. */
  public static native void countLocking();

  public static native void fence(boolean acquires, boolean releases, boolean full);

  /**
   * Any number below {@code ways}; each is explored. Only after {@link #step} or {@link
   * #stepToSynchronize}.
   */
  public static native int choose(int ways);

  /** Whether a wake-up without a cause happens now. The same holds. */
  public static native boolean spuriously();

  /** The thread begins to wait for a condition, as opposed to a lock. */
  public static native void waits();

  /** Whether the program can see who waits, so that every lock must keep a queue. */
  public static native boolean showsWaits();

  /** The program is about to look at that. If it is the first time, the search starts over. */
  public static native void showWaits();

  /**
   * Says whether the thread's plain reads are now guesses that it will validate, and so may race.
   */
  public static native void readsOptimistically(boolean now);

  /** Adds a row to the trace, if one is being made. */
  public static native void note(String event);

  /** Tells the trace that a signal is sent ({@link #NOBODY}), and then whom it wakes. */
  public static native void woke(int thread);

  /** Ends the search: the program has tried to reach outside. */
  public static native void breach(String what);

  /** Ends the search without a verdict. */
  public static native void unmodelled(String what);
}
