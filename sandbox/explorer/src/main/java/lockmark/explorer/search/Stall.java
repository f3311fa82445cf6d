package lockmark.explorer.search;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import lockmark.explorer.execution.Execution;
import lockmark.explorer.execution.Move;
import lockmark.explorer.execution.Stepper;
import lockmark.explorer.execution.Target;
import lockmark.explorer.execution.Violation;
import lockmark.explorer.execution.Witness;
import lockmark.machine.state.ThreadState;
import lockmark.machine.step.Step;
import org.jspecify.annotations.Nullable;

/**
 * Tells what to make of a sampled execution in which no call has ended for a while.
 *
 * <p>A scenario's calls are short, so one that outlasts all that the code could count up to hangs.
 * A whole program may compute for long, so it hangs only if its threads, taking turns, come back to
 * a state that they were in, and keep doing so.
 */
final class Stall {
  /**
   * After this many moves in which no call ends, an execution is looked at, and again each time
   * that doubles.
   */
  private static final int FIRST_LOOK = 600;

  /** The same while a timer is set, since spinning until it runs out is usual. */
  private static final int FIRST_LOOK_WITH_TIMER = 100;

  private static final int ROUNDS_OF_A_LOOK = 200;
  private static final int SHOWN_OF_A_HANG = 12;

  /**
   * How long a move is taken to last: for a sleep that is to end some time, and for a limit that
   * must not end a long computation.
   */
  private static final long NANOS_OF_A_SLEEP = 20_000;

  private static final long NANOS_OF_A_LIMIT = 100;

  /**
   * One execution of a whole program may take this much work, or ten times the budget if that is
   * more. A course's test gets only the latter, since it can go to the real JVM.
   */
  private static final long LONGEST_EXECUTION = 20_000_000;

  enum Verdict {
    GOES_ON,
    STALLED,
    /** The next timer should run out. */
    TIME_PASSES,
    /** Nothing more will happen, and that is right. */
    RESTS,
    HANGS,
    /** It has not ended, and no hang could be shown. */
    ENDLESS
  }

  private final Stepper stepper;
  private final Target target;
  private final MoveList moves;
  private final long giveUpAt;
  private long since;
  private long nextLook;
  private long workEnd;
  private @Nullable List<Long> prefix;
  private @Nullable Witness witness;

  Stall(Stepper stepper, MoveList moves) {
    this.stepper = stepper;
    this.moves = moves;
    target = stepper.target;
    giveUpAt =
        target.work()
            + Math.max(
                target.program.course() == null ? LONGEST_EXECUTION : 0,
                10L * stepper.scenario.budget());
    reset();
  }

  /** A call has ended, or time has passed. */
  void reset() {
    since = moves.count();
    nextLook = FIRST_LOOK_WITH_TIMER;
    workEnd = Long.MAX_VALUE;
  }

  @Nullable Witness witness() {
    return witness;
  }

  Verdict judge(Execution execution) {
    long stalled = moves.count() - since;
    boolean whole = target.plan.model().isWholeProgram();
    if (whole && target.work() > giveUpAt) {
      return stepper.termination.mayAllWait(execution) ? Verdict.RESTS : Verdict.ENDLESS;
    } else if (stalled >= nextLook) {
      nextLook *= 2;
      Verdict verdict = look(execution, stalled);
      if (verdict != Verdict.GOES_ON) {
        return verdict;
      }
    }
    return whole || stalled < FIRST_LOOK ? Verdict.GOES_ON : judgeCall(execution);
  }

  private Verdict look(Execution execution, long stalled) {
    int sleeper =
        stepper.termination.mayAllWait(execution) ? -1 : stepper.termination.nextSleeper(execution);
    if (sleeper < 0 && (stalled < FIRST_LOOK || !target.plan.model().isWholeProgram())) {
      return Verdict.GOES_ON;
    } else if (stepper.termination.mayAllWait(execution)) {
      return Verdict.RESTS;
    }
    Witness cycle = cycleFrom(execution);
    ThreadState timer = sleeper < 0 ? null : execution.state.thread(sleeper);
    boolean polls =
        cycle != null && cycle.cycle().stream().anyMatch(move -> Move.thread(move) == sleeper);
    if (timer != null
        && !polls
        && (cycle != null
            || stalled * (timer.pauses ? NANOS_OF_A_SLEEP : NANOS_OF_A_LIMIT)
                > timer.deadline - execution.state.now)) {
      reset();
      return Verdict.TIME_PASSES;
    } else if (cycle != null && Repetition.confirms(stepper, cycle, true)) {
      witness = cycle;
      return Verdict.HANGS;
    }
    return Verdict.GOES_ON;
  }

  /** Lets the threads take turns on a copy, until they are back in a state that they were in. */
  private @Nullable Witness cycleFrom(Execution original) {
    Execution execution = original.fork();
    for (int thread = 0; thread < execution.threads(); thread++) {
      if (execution.call(thread) != null) {
        target.spins.learn(target, execution, thread);
      }
    }
    List<Long> taken = new ArrayList<>();
    Map<Long, Integer> seen = new HashMap<>();
    for (int round = 0; round < ROUNDS_OF_A_LOOK && execution.violation == null; round++) {
      Integer first = seen.putIfAbsent(stepper.fingerprint(execution), taken.size());
      if (first != null) {
        var hang =
            new Witness(
                stepper.scenario,
                taken.subList(0, first),
                taken.subList(first, taken.size()),
                Violation.of(Violation.Fault.SPINS, -1));
        return first == taken.size() ? null : hang.after(moves.toList());
      } else if (!takeTurns(execution, taken)) {
        return null;
      }
    }
    return null;
  }

  /** False if a call ends. */
  private boolean takeTurns(Execution execution, List<Long> taken) {
    int before = taken.size();
    for (int thread = 0; thread < execution.threads(); thread++) {
      long move = execution.hasDelayedStores(thread) ? Move.BUFFERS + thread : thread;
      Step step = stepper.fits(execution, move) ? stepper.apply(execution, move) : null;
      if (step != null && step.endsCall()) {
        return false;
      } else if (step != null && step.moved) {
        taken.add(move);
      }
    }
    int sleeper = taken.size() == before ? stepper.termination.nextSleeper(execution) : -1;
    if (sleeper >= 0) {
      taken.add(Move.expiry(sleeper));
      return !stepper.apply(execution, Move.expiry(sleeper)).endsCall();
    }
    return true;
  }

  private Verdict judgeCall(Execution execution) {
    if (workEnd == Long.MAX_VALUE) {
      workEnd = target.work() + target.loopBound(execution.threads());
      prefix = moves.toList();
    }
    if (stepper.termination.mayAllWait(execution)
        && IntStream.range(0, stepper.scenario.threads().size())
            .allMatch(t -> execution.call(t) != null || stepper.scripts.isFinished(execution, t))) {
      return Verdict.RESTS;
    } else if (target.work() > workEnd || execution.state.isLarge()) {
      List<Long> all = moves.toList();
      int shown =
          Math.max(0, Math.min(requireNonNull(prefix).size(), all.size() - SHOWN_OF_A_HANG));
      witness =
          new Witness(
              stepper.scenario,
              all.subList(0, shown),
              all.subList(shown, Math.min(all.size(), shown + SHOWN_OF_A_HANG)),
              Violation.of(Violation.Fault.SPINS, -1));
      return Verdict.HANGS;
    }
    return Verdict.STALLED;
  }
}
