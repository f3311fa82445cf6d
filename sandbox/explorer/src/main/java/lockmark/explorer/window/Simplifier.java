package lockmark.explorer.window;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import lockmark.explorer.execution.Execution;
import lockmark.explorer.execution.Move;
import lockmark.explorer.execution.Rules;
import lockmark.explorer.execution.Stepper;
import lockmark.explorer.execution.Target;
import lockmark.explorer.execution.Violation;
import lockmark.explorer.execution.Witness;

/** Takes out of a witness the switches that its fault does not need. */
public final class Simplifier {
  private static final int BUDGET = 10_000;

  /** A switch is worth this many more steps in the trace. */
  private static final int STEPS_PER_SWITCH = 3;

  private final Stepper stepper;
  private final Execution start;
  private final long workEnd;
  private Witness best;
  private Rerun run;

  private Simplifier(Stepper stepper, Witness witness) {
    this.stepper = stepper;
    best = witness;
    start = stepper.start();
    run = new Rerun(stepper, start, Long.MAX_VALUE).follow(Rerun.singleSteps(witness.moves()));
    workEnd = stepper.target.work() + BUDGET;
  }

  /** A witness of the same fault, which is a run that really happened. */
  public static Witness simplify(Target target, Rules rules, Witness witness) {
    if (!witness.cycle().isEmpty()
        || witness.violation().fault() == Violation.Fault.PROPERTY
        || !isPlain(witness.moves())) {
      return witness;
    }
    var simplifier = new Simplifier(NeededPauses.stepperFor(target, rules, witness), witness);
    boolean improved = true;
    while (improved) {
      improved =
          Schedules.switches(simplifier.run.taken).stream().anyMatch(simplifier::doesWithout);
    }
    return simplifier.best;
  }

  /**
   * Whether a timer may run out depends on the other threads, so such moves stay where they are.
   */
  private static boolean isPlain(List<Long> moves) {
    return moves.stream().noneMatch(move -> Move.expires(move) || Move.spins(move));
  }

  /** The thread has its next turn at once, or else this turn later. */
  private boolean doesWithout(int at) {
    if (stepper.target.work() > workEnd) {
      return false;
    }
    List<Long> moves = run.moves();
    int thread = run.taken.get(at).actor();
    int next = Schedules.next(moves, thread, at);
    int turn = 0;
    while (next + turn < moves.size() && Move.actor(moves.get(next + turn)) == thread) {
      turn++;
    }
    return (turn > 0 && adopt(swapped(moves, at + 1, next, next + turn)))
        || adopt(Schedules.postponed(moves, Schedules.turnStart(run.taken, at), at));
  }

  /** The two neighbouring stretches change places. */
  private static List<Long> swapped(List<Long> moves, int first, int second, int end) {
    List<Long> changed = new ArrayList<>(moves);
    Collections.rotate(changed.subList(first, end), end - second);
    return changed;
  }

  private boolean adopt(List<Long> moves) {
    Rerun trial = new Rerun(stepper, start, workEnd).follow(moves);
    Violation violation = trial.finish();
    boolean better =
        violation != null
            && violation.fault() == best.violation().fault()
            && violation.fault() != Violation.Fault.SPINS
            && isPlain(trial.moves())
            && cost(trial) < cost(run);
    if (violation != null && better) {
      run = trial;
      best = new Witness(best.scenario(), trial.mergedMoves(), List.of(), violation);
    }
    return better;
  }

  private static long cost(Rerun run) {
    return run.taken.size() + (long) STEPS_PER_SWITCH * Schedules.switches(run.taken).size();
  }
}
