package lockmark.explorer.window;

import java.util.Set;
import lockmark.machine.code.Insn;
import org.jspecify.annotations.Nullable;

/**
 * A place at which a thread must be held up for the fault to show.
 *
 * @param step how many of the machine's steps the witness has taken by then
 * @param resumes the same, for when the thread goes on
 * @param from the last thing that the thread must have done
 * @param to the first thing that it must not have done yet
 * @param others the threads that run meanwhile
 */
public record Pause(
    Cause cause,
    int thread,
    long step,
    long resumes,
    Insn from,
    @Nullable Insn to,
    Set<Integer> others) {

  /** What holds the thread up. */
  public enum Cause {
    /** The scheduler, once. */
    PREEMPTED,
    /** The scheduler, in each round of a cycle. */
    PREEMPTED_EACH_ROUND,
    /** The thread itself runs on, but its weak store is held back. */
    DELAYED_STORE,
    /** Nothing does: its wait ends, or its weak compare-and-set fails, for no reason. */
    SPURIOUS,
    /** Nothing does: its weak read sees an older value, or its opaque store overtakes another. */
    REORDERED,
    /** It has begun to wait, and all is well if it comes later. */
    WAITING
  }
}
