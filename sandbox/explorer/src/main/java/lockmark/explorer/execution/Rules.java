package lockmark.explorer.execution;

import lockmark.machine.step.Settings;
import lockmark.protocol.plan.Call;
import org.jspecify.annotations.Nullable;

/**
 * What a property adds to safety, as far as running and searching a scenario go. This is all that
 * the search knows of a property. A rule that is broken gives {@link Violation.Fault#PROPERTY}.
 */
public interface Rules {
  /** A cycle in which a watched thread never ends its call. */
  record Cycle(Fairness fairness, Others others) {}

  /** Who must get to move on such a cycle. */
  enum Fairness {
    /** Every thread that can. */
    EVERYONE,
    /** The same, and the waiter could at no point finish by running alone. */
    EVERYONE_AND_NO_CHANCE,
    /** Only the waiter: the others may be paused for ever. */
    WAITER
  }

  /** What the other threads do meanwhile. */
  enum Others {
    END_NO_CALL,
    MAY_END_CALLS,
    ALL_END_CALLS
  }

  /** The machine's settings, given the usual ones. */
  default Settings settings(Settings usual) {
    return usual;
  }

  /** How many spurious wake-ups, weak failures and stale reads an execution may have. */
  default int spuriousEvents() {
    return 0;
  }

  /**
   * Whether a thread can be paused just before it releases a lock, which only matters to progress.
   */
  default boolean pausesHolders() {
    return false;
  }

  /** Whether an object's results are checked. A large object would only burden the judge. */
  default boolean judgesResults() {
    return true;
  }

  default boolean excusesLockstep() {
    return false;
  }

  /** Whether the rules are about that call. */
  default boolean watches(Call call) {
    return false;
  }

  /** Whether they are about that thread's calls at all. */
  default boolean watchesThread(int thread) {
    return true;
  }

  /**
   * The thread is about to begin the call. What must be remembered goes in {@link Execution#notes}.
   */
  default void callBegins(Stepper stepper, Execution execution, int thread, Call call) {}

  /**
   * The thread has ended the call. Gives the rule that this breaks, if any.
   *
   * @param abandoned whether the call gave way to an interrupt, and so has acquired nothing
   */
  default @Nullable Violation callEnds(
      Stepper stepper, Execution execution, int thread, Call call, boolean abandoned) {
    return null;
  }

  /** A way from that state to a broken rule, if there is one. The execution must stay as it is. */
  default @Nullable Witness inState(Stepper stepper, Execution execution) {
    return null;
  }

  /** Whether it is a fault for a watched call to be blocked, when it is not right to wait. */
  default boolean forbidsBlocking() {
    return false;
  }

  default @Nullable Cycle forbiddenCycle() {
    return null;
  }
}
