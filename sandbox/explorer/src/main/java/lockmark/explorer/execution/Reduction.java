package lockmark.explorer.execution;

import lockmark.machine.state.Fingerprinter;
import lockmark.machine.state.ThreadState;
import lockmark.machine.step.Action;
import lockmark.machine.step.ActionLog;
import lockmark.machine.step.Step;
import org.jspecify.annotations.Nullable;

/**
 * The partial-order reduction: it merges a thread's steps into one move wherever no other thread
 * needs to run between them.
 *
 * <p>A move has one action that others can see. Hidden actions before and after it commute with
 * everything, and a release after it can only let others go on sooner. Every thread is still tried
 * in every state, so no cycle can put a thread off for ever, and merging works with state caching.
 * Each property keeps its meaning:
 *
 * <ul>
 *   <li><b>Results and exclusion.</b> A call begins as late and ends as early as it can, which is
 *       the hardest case for any rule about real-time order.
 *   <li><b>Races.</b> Actions that commute give the same happens-before edges in either order.
 *   <li><b>Hangs and starvation.</b> A thread can always take a hidden action or a release, and
 *       neither keeps another from moving. So a fair cycle stays fair when they are merged.
 *   <li><b>Lock-freedom and the like.</b> Pausing a thread among hidden actions looks, to the
 *       others, like pausing it after the last visible one. A pause before a release does not, so
 *       for these checks releases stay steps of their own.
 * </ul>
 *
 * <p>A {@linkplain #isCoarse coarse} reduction also lets a call of one of the JDK's concurrent
 * classes run until it waits or comes back to the program. That is not sound, and is only ever a
 * first pass.
 */
public final class Reduction {
  /** A move has at most this many steps. */
  private static final int LONGEST_MOVE = 20_000;

  private final Stepper stepper;
  private final Conflicts conflicts;
  private final boolean coarse;
  private final boolean enabled;
  private boolean skippedInsideJdk;

  public Reduction(Stepper stepper, Conflicts conflicts, boolean coarse) {
    this.stepper = stepper;
    this.conflicts = conflicts;
    this.coarse = coarse;
    enabled = stepper.target.reduces;
  }

  /** A move as it was really made, and its last step, which also tells of the earlier ones. */
  public record Made(long move, Step step) {}

  public boolean isCoarse() {
    return coarse;
  }

  /** Whether being coarse has made any difference. */
  public boolean skippedInsideJdk() {
    return skippedInsideJdk;
  }

  /** Makes the move, and goes on with its thread for as long as that can be part of it. */
  public Made apply(Execution execution, long move) {
    ActionLog earlier = stepper.target.machine.logTo(conflicts);
    try {
      boolean buffered = execution.hasDelayedStores(Move.thread(move));
      Step first = stepper.apply(execution, move);
      return enabled && !Move.lands(move) && !Move.spins(move)
          ? goOn(execution, move, first, buffered)
          : new Made(move, first);
    } finally {
      stepper.target.machine.logTo(earlier);
    }
  }

  private Made goOn(Execution execution, long move, Step first, boolean wasBuffered) {
    int thread = Move.thread(move);
    Step step = noteBooks(execution, first);
    boolean acted =
        wasBuffered
            || (first.done != null
                && standingOf(execution, thread, first.done) != Conflicts.Standing.HIDDEN);
    boolean leftJdk = false;
    var loop = new LoopWatch();
    int more = 0;
    while (step.ending == Step.Ending.PAUSED
        && step.next != null
        && execution.violation == null
        && more < LONGEST_MOVE) {
      Step.Point next = step.next;
      acted |= step.keptBooks || execution.hasDelayedStores(thread);
      leftJdk |= !next.isInner();
      Conflicts.Standing standing = standingOf(execution, thread, next);
      if (standing == Conflicts.Standing.VISIBLE && acted) {
        if (!coarse
            || leftJdk
            || next.action() == Action.SYNCHRONIZE
            || next.action() == Action.OTHER) {
          break;
        }
        skippedInsideJdk = true;
      }
      if (loop.repeats(execution.state.thread(thread), next)) {
        break;
      }
      acted |= standing != Conflicts.Standing.HIDDEN;
      leftJdk &= standing == Conflicts.Standing.HIDDEN;
      step = noteBooks(execution, stepper.stepOn(execution, move, step));
      more++;
      stepper.target.hiddenSteps +=
          standing == Conflicts.Standing.HIDDEN && !next.isInner() ? 1 : 0;
    }
    return new Made(Move.merged(move, more), step);
  }

  private Step noteBooks(Execution execution, Step step) {
    if (step.keptBooks && step.done != null) {
      conflicts.keptBooksAt(execution.state, step.done);
    }
    return step;
  }

  /** Anything but a read makes the thread's delayed stores land, which others can see. */
  private Conflicts.Standing standingOf(Execution execution, int thread, Step.Point point) {
    return (point.action() != Action.READ && execution.hasDelayedStores(thread))
            || execution.state.thread(thread).delaysVolatileStore()
        ? Conflicts.Standing.VISIBLE
        : conflicts.standingOf(execution.state, thread, point, !stepper.rules.pausesHolders());
  }

  /**
   * Notices a thread that spins on hidden locations, by Brent's method: it is back where it was at
   * the last power of two.
   */
  private static final class LoopWatch {
    private static final int FIRST_MARK = 4;

    private int steps;
    private Step.@Nullable Point point;
    private long frames;

    boolean repeats(ThreadState thread, Step.Point next) {
      if (next.equals(point) && Fingerprinter.ofFrames(thread) == frames) {
        return true;
      } else if (++steps >= FIRST_MARK && Integer.bitCount(steps) == 1) {
        point = next;
        frames = Fingerprinter.ofFrames(thread);
      }
      return false;
    }
  }
}
