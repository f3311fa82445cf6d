package lockmark.explorer.window;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import lockmark.explorer.execution.Execution;
import lockmark.explorer.execution.Move;
import lockmark.explorer.execution.Solo;
import lockmark.explorer.execution.Stepper;
import lockmark.explorer.execution.Violation;
import lockmark.machine.code.Insn;
import lockmark.machine.code.Realm;
import lockmark.machine.state.ThreadState;
import lockmark.machine.step.Step;
import org.jspecify.annotations.Nullable;

/**
 * One run of a schedule that may have been changed. A changed schedule sends threads down other
 * paths, so a move that no longer fits is left out, and at the end threads may have work left.
 */
final class Rerun {
  /** How many steps a thread takes between two looks at whether it only spins. */
  private static final int STEPS_BETWEEN_LOOKS = 16;

  private static final int LONGEST_TURN = 1_000;

  /**
   * One step that was taken.
   *
   * @param site the submission's instruction that it carried out, if any
   * @param beginsCall whether it is the first of a call
   * @param pausesCall whether its call goes on after it, without having to wait
   * @param passed a store of another thread's, to the location that it read, which was held back
   */
  record Taken(
      long move,
      @Nullable Insn site,
      boolean beginsCall,
      boolean pausesCall,
      boolean spurious,
      boolean reordered,
      @Nullable HeldStore passed) {
    int actor() {
      return Move.actor(move);
    }
  }

  /** A weak store that is still in its thread's buffer. */
  record HeldStore(int thread, Insn site) {}

  final Execution execution;
  final List<Taken> taken = new ArrayList<>();

  private final Stepper stepper;
  private final long workEnd;

  /** The run gives up once the target's work has come to {@code workEnd}. */
  Rerun(Stepper stepper, Execution start, long workEnd) {
    this.stepper = stepper;
    this.workEnd = workEnd;
    execution = start.fork();
  }

  /** The moves, with each that the reduction merged taken apart into its steps. */
  static List<Long> singleSteps(List<Long> moves) {
    List<Long> steps = new ArrayList<>();
    for (long move : moves) {
      steps.add(Move.spins(move) ? move : Move.merged(move, 0));
      for (long more = Move.spins(move) ? 0 : Move.moreSteps(move); more > 0; more--) {
        steps.add(Move.of(Move.actor(move), 0, Move.choice(move)));
      }
    }
    return steps;
  }

  Rerun follow(List<Long> moves) {
    for (int i = 0; i < moves.size() && goesOn(); i++) {
      long move = moves.get(i);
      boolean early =
          Move.expires(move) && stepper.termination.nextSleeper(execution) != Move.thread(move);
      make(early ? Move.thread(move) : move);
    }
    return this;
  }

  private boolean goesOn() {
    return execution.violation == null && !isOverdrawn() && !stepper.termination.isOver(execution);
  }

  boolean isOverdrawn() {
    return stepper.target.work() > workEnd;
  }

  /** False if the move does not fit, or its thread is blocked. */
  boolean make(long move) {
    if (!stepper.fits(execution, move)) {
      return false;
    }
    int thread = Move.thread(move);
    boolean begins = !Move.lands(move) && execution.call(thread) == null;
    Insn before = execution.state.thread(thread).top == null ? null : execution.site(thread);
    Step step = stepper.apply(execution, move);
    if (step.moved) {
      Insn site = step.site != null ? step.site : before;
      taken.add(
          new Taken(
              move,
              site != null && site.method.realm == Realm.STUDENT ? site : null,
              begins,
              !Move.lands(move) && step.ending == Step.Ending.PAUSED,
              step.spurious,
              step.reordered,
              storePassedBy(thread, step)));
    }
    return step.moved;
  }

  private @Nullable HeldStore storePassedBy(int thread, Step step) {
    for (int other = 0; other < execution.threads(); other++) {
      for (ThreadState.Store store : execution.state.thread(other).buffer) {
        if (other != thread && store.ref() == step.ref && store.slot() == step.slot) {
          return new HeldStore(other, store.site());
        }
      }
    }
    return null;
  }

  /** Whether the thread is in a call, and blocked or spinning. */
  boolean waits(int thread) {
    return execution.call(thread) != null
        && Solo.spin(stepper.target, execution.state, thread) != null;
  }

  /**
   * Lets each thread in turn run for as long as it can, until none can.
   *
   * @return the rule that the run breaks, if any; a run that is given up counts as spinning
   */
  @Nullable Violation finish() {
    while (goesOn()) {
      if (!anyRuns(false) && !anyRuns(true) && !timerRunsOut()) {
        List<Integer> pending =
            IntStream.range(0, execution.threads())
                .filter(t -> execution.call(t) != null)
                .boxed()
                .toList();
        if (pending.isEmpty() || stepper.termination.isStuckRightly(execution)) {
          return null;
        }
        boolean spins = pending.stream().anyMatch(t -> stepper.apply(execution.fork(), t).moved);
        return Violation.of(spins ? Violation.Fault.SPINS : Violation.Fault.STUCK, -1);
      }
    }
    return execution.violation != null || !isOverdrawn()
        ? execution.violation
        : Violation.of(Violation.Fault.SPINS, -1);
  }

  /** Sleepers come last, since to wake one early would be a switch of its own. */
  private boolean anyRuns(boolean sleepers) {
    boolean moved = false;
    for (int thread = 0; thread < execution.threads() && !(sleepers && moved); thread++) {
      if (sleeps(thread) == sleepers) {
        moved |= takeTurn(thread);
      }
    }
    return moved;
  }

  private boolean sleeps(int thread) {
    return execution.state.thread(thread).timer != ThreadState.Timer.NONE;
  }

  private boolean timerRunsOut() {
    int sleeper =
        stepper.termination.mayAllWait(execution) ? -1 : stepper.termination.nextSleeper(execution);
    return sleeper >= 0 && make(Move.expiry(sleeper));
  }

  private boolean takeTurn(int thread) {
    int steps = 0;
    while (steps < LONGEST_TURN && goesOn() && !stepper.scripts.isResting(execution, thread)) {
      boolean stops =
          (steps > 0 && sleeps(thread)) || (steps % STEPS_BETWEEN_LOOKS == 0 && waits(thread));
      if (stops || !make(execution.hasDelayedStores(thread) ? Move.BUFFERS + thread : thread)) {
        break;
      }
      steps++;
    }
    while (goesOn() && make(Move.BUFFERS + thread)) {
      steps++;
    }
    return steps > 0;
  }

  /** Whether the thread's call, or if it is idle its next one, ends while no other thread moves. */
  boolean endsAlone(int thread) {
    for (int steps = 1; steps <= LONGEST_TURN && goesOn(); steps++) {
      if (!make(thread) || (steps % STEPS_BETWEEN_LOOKS == 0 && waits(thread))) {
        return false;
      } else if (execution.call(thread) == null) {
        return execution.violation == null;
      }
    }
    return false;
  }

  List<Long> moves() {
    return taken.stream().map(Taken::move).toList();
  }

  /** The steps taken, with a thread's neighbouring ones merged as a schedule is written. */
  List<Long> mergedMoves() {
    List<Long> moves = new ArrayList<>();
    for (int i = 0; i < taken.size(); i++) {
      long move = taken.get(i).move();
      if (i > 0 && taken.get(i - 1).pausesCall() && taken.get(i - 1).move() == move) {
        moves.set(
            moves.size() - 1, Move.merged(move, Move.moreSteps(moves.get(moves.size() - 1)) + 1));
      } else {
        moves.add(move);
      }
    }
    return moves;
  }
}
