package lockmark.machine.step;

import lockmark.machine.code.Insn;
import lockmark.machine.state.Access;
import org.jspecify.annotations.Nullable;

/** What one thread did between two scheduling points. */
public final class Step {
  /** Why it stopped. */
  public enum Ending {
    /** At its next scheduling point. */
    PAUSED,
    /** It needs something that another thread has, and stands where it can try again. */
    BLOCKED,
    RETURNED,
    THREW
  }

  /**
   * Two conflicting accesses to a slot, with no happens-before edge from the first to the second.
   */
  public record Race(long ref, int slot, Access first, Access second) {}

  /**
   * A scheduling point: an action on a location.
   *
   * @param isAtomicCall whether it is part of a call of an atomic class, which may go on to write
   *     there
   * @param isInner whether the thread has run nothing but a concurrent class of the JDK since its
   *     last one
   */
  public record Point(Action action, long ref, int slot, boolean isAtomicCall, boolean isInner) {}

  public Ending ending = Ending.PAUSED;

  /** False if it was blocked from the start, so that nothing at all happened. */
  public boolean moved = true;

  /** The action that it paid for, if any. */
  public @Nullable Point done;

  /** The action that it stopped before; null if its call ended, or in the middle of a long loop. */
  public @Nullable Point next;

  /**
   * Whether it called a ledger or made a choice for the assignment, which no other thread's steps
   * can be assumed to commute with.
   */
  public boolean keptBooks;

  /** An exception that ended the thread and that no handler took, or 0. */
  public long uncaught;

  /** What was returned or thrown, or the object that the thread is blocked on. */
  public long value;

  /** The thread that holds what this one is blocked on, or -1. */
  public int holder = -1;

  /** How many ways this step can go. It went the way that was asked for. */
  public int choices = 1;

  /** Whether it took a spurious wake-up or weak-CAS failure, or let a wait time out. */
  public boolean spurious;

  /** Whether that was a stale read, or a store that overtook another. */
  public boolean reordered;

  public boolean timedOut;
  public boolean readClock;
  public int clockReadings;

  /**
   * The access that other threads could see, if there was one: its instruction and its location.
   */
  public @Nullable Insn site;

  public long ref;
  public int slot;

  /** Whether that access asked to own the location, as a failed read-modify-write also does. */
  public boolean wrote;

  public boolean readModifyWrite;
  public @Nullable Race race;

  /**
   * Makes this step also tell of the one that the thread took just before, as part of the same
   * move.
   */
  public void absorb(Step earlier) {
    moved = true;
    choices = Math.max(choices, earlier.choices);
    spurious |= earlier.spurious;
    reordered |= earlier.reordered;
    timedOut |= earlier.timedOut;
    readClock |= earlier.readClock;
  }

  public boolean endsCall() {
    return ending == Ending.RETURNED || ending == Ending.THREW;
  }
}
