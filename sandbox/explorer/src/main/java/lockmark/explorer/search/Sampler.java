package lockmark.explorer.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import lockmark.explorer.execution.Conflicts;
import lockmark.explorer.execution.Execution;
import lockmark.explorer.execution.Move;
import lockmark.explorer.execution.Reduction;
import lockmark.explorer.execution.Stepper;
import lockmark.explorer.execution.Target;
import lockmark.explorer.execution.Violation;
import lockmark.explorer.execution.Violation.Fault;
import lockmark.explorer.execution.Witness;
import lockmark.machine.state.ThreadState;
import lockmark.machine.step.Step;
import lockmark.protocol.plan.Scenario;
import org.jspecify.annotations.Nullable;

/**
 * Draws schedules of a scenario that is too large to search, by Burckhardt and others' PCT: the
 * thread of highest priority runs, and at a few random moments it drops to the lowest. So does one
 * that has run long, as it may be spinning.
 */
public final class Sampler {
  private static final int MOST_CHANGES = 4;
  private static final int SHORTEST_SLICE = 24;

  /** In a long execution, a thread's turn may last this share of it. */
  private static final int SLICES = 64;

  /** A timer that is not due gets its chance in one of so many tries. */
  private static final int EARLY_TIMER_ODDS = 8;

  private final Stepper stepper;
  private final Reduction reduction;
  private final Random random;
  private final Execution execution;
  private final List<Integer> priorities = new ArrayList<>();
  private final MoveList moves = new MoveList();
  private boolean unfinished;

  private Sampler(Stepper stepper, Reduction reduction, Execution execution, Random random) {
    this.stepper = stepper;
    this.reduction = reduction;
    this.execution = execution;
    this.random = random;
  }

  public static SearchResult run(Stepper stepper) {
    Target target = stepper.target;
    Scenario scenario = stepper.scenario;
    Execution start = stepper.start();
    start.state.spuriousLeft = 0; // a spurious event is never the only way on
    var conflicts = new Conflicts(start.state);
    var random = new Random(scenario.seed());
    long workEnd = target.work() + scenario.budget();
    long length = SHORTEST_SLICE;
    long executions = 0;
    Witness witness =
        start.violation == null
            ? null
            : new Witness(scenario, List.of(), List.of(), start.violation);
    while (witness == null && target.work() < workEnd) {
      var sampler =
          new Sampler(
              stepper,
              new Reduction(stepper, conflicts, executions % 2 == 0),
              start.fork(),
              random);
      witness = sampler.sample((int) length);
      if (sampler.unfinished) {
        break;
      }
      target.reachedAnEnd = true;
      length = (3 * length + sampler.moves.count()) / 4 + 1;
      executions++;
    }
    return new SearchResult(witness, false, false, executions, 0);
  }

  private @Nullable Witness sample(int expectedLength) {
    int changes = 1 + random.nextInt(MOST_CHANGES);
    boolean hasty = random.nextBoolean();
    var stall = new Stall(stepper, moves);
    int run = 0;
    while (execution.violation == null && !stepper.termination.isOver(execution)) {
      enrol();
      Stall.Verdict verdict = stall.judge(execution);
      if (verdict == Stall.Verdict.HANGS
          || verdict == Stall.Verdict.RESTS
          || verdict == Stall.Verdict.ENDLESS) {
        unfinished = verdict == Stall.Verdict.ENDLESS;
        return stall.witness();
      } else if (verdict == Stall.Verdict.STALLED) {
        Collections.shuffle(priorities, random); // random turns are fair
      } else if (++run > Math.max(SHORTEST_SLICE, moves.count() / SLICES)
          || random.nextInt(expectedLength) < changes) {
        priorities.add(priorities.remove(0));
        run = 0;
      }
      Step step = verdict == Stall.Verdict.TIME_PASSES ? expire() : null;
      step = step != null ? step : moveSomeone(hasty);
      step = step != null || stepper.termination.mayAllWait(execution) ? step : expire();
      if (step == null) {
        return stepper.termination.isStuckRightly(execution)
            ? null
            : new Witness(
                stepper.scenario, moves.toList(), List.of(), Violation.of(Fault.STUCK, -1));
      } else if (step.endsCall()) {
        stall.reset();
        run = 0;
      }
    }
    return execution.violation == null
        ? null
        : new Witness(stepper.scenario, moves.toList(), List.of(), execution.violation);
  }

  /** Gives each thread that is new a priority. */
  private void enrol() {
    while (priorities.size() < execution.threads()) {
      int thread = priorities.size();
      priorities.add(random.nextInt(thread + 1), thread);
    }
  }

  /**
   * Null if nobody can move. Only in a hasty execution does a timer run out while others have
   * things to do.
   */
  private @Nullable Step moveSomeone(boolean hasty) {
    int lucky = random.nextInt(execution.threads());
    if (execution.hasDelayedStores(lucky) && random.nextBoolean()) {
      return make(Move.BUFFERS + lucky);
    }
    for (int tried = 0; tried < priorities.size(); tried++) {
      int thread = priorities.get(0);
      int options =
          execution.call(thread) != null ? 1 : stepper.scripts.options(execution, thread).size();
      boolean holdsTime =
          execution.state.thread(thread).timer == ThreadState.Timer.BOUNDED
              && !(hasty && random.nextInt(EARLY_TIMER_ODDS) == 0);
      long slack = holdsTime ? execution.state.slack : 0;
      execution.state.slack -= slack;
      Step step =
          options == 0
              ? null
              : make(Move.of(thread, random.nextInt(options), random.nextInt(execution.threads())));
      execution.state.slack += slack;
      if (step != null) {
        return step;
      }
      priorities.add(priorities.remove(0));
    }
    for (int thread = 0; thread < execution.threads(); thread++) {
      if (execution.hasDelayedStores(thread)) {
        return make(Move.BUFFERS + thread);
      }
    }
    return null;
  }

  private @Nullable Step expire() {
    int sleeper = stepper.termination.nextSleeper(execution);
    return sleeper < 0 ? null : make(Move.expiry(sleeper));
  }

  private @Nullable Step make(long move) {
    Reduction.Made made = reduction.apply(execution, move);
    Step step = made.step();
    if (step.moved) {
      moves.add(Move.withChoice(made.move(), Math.min(Move.choice(move), step.choices - 1)), step);
    }
    return step.moved ? step : null;
  }
}
