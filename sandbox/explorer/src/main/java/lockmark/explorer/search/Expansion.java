package lockmark.explorer.search;

import java.util.ArrayList;
import java.util.List;
import lockmark.explorer.execution.Execution;
import lockmark.explorer.execution.Move;
import lockmark.explorer.execution.Reduction;
import lockmark.explorer.execution.SpinLoops;
import lockmark.explorer.execution.Stepper;
import lockmark.explorer.execution.Target;
import lockmark.explorer.execution.Violation;
import lockmark.explorer.execution.Violation.Fault;
import lockmark.explorer.execution.Witness;
import lockmark.machine.step.Step;
import org.jspecify.annotations.Nullable;

/** Makes all the moves that a state offers. */
final class Expansion {
  private static final int DAEMON_MOVES = 50;

  final Reduction reduction;

  private final Stepper stepper;
  private final Target target;
  private final LongSpins longSpins = new LongSpins();
  private long free;
  private boolean learntSpin;
  private boolean leftOutMoves;

  Expansion(Stepper stepper, Reduction reduction) {
    this.stepper = stepper;
    this.reduction = reduction;
    target = stepper.target;
  }

  /** The effort so far, less that which has a limit of its own. */
  long effort() {
    return target.effort() - free;
  }

  /** Whether a variable has turned out only to count spins, which outdates the fingerprints. */
  boolean learntSpin() {
    return learntSpin;
  }

  /** Whether some state was not given all its moves. */
  boolean leftOutMoves() {
    return leftOutMoves;
  }

  /**
   * Adds the successors, and notes in the node who could move. Gives a rule that the state itself
   * breaks.
   */
  @Nullable Witness expand(Graph.Node node, Execution execution, List<Successor> successors) {
    if (execution.threads() > Move.MOST_IN_A_SET) {
      leftOutMoves = true;
      return null;
    }
    Witness broken = stepper.rules.inState(stepper, execution);
    for (int thread = 0; thread < execution.threads() && broken == null && !learntSpin; thread++) {
      node.watched |= stepper.isWatched(execution, thread) ? 1 << thread : 0;
      addMoves(node, execution, thread, successors);
      if (execution.call(thread) != null && (node.obliged & Move.bit(thread)) == 0) {
        broken = blocked(execution, thread);
      }
    }
    int sleeper = node.excused ? -1 : stepper.termination.nextSleeper(execution);
    node.sleeper = sleeper >= 0 && (node.obliged & Move.bit(sleeper)) == 0 ? sleeper : -1;
    if (node.obliged == 0 && node.sleeper >= 0) {
      successors.addAll(expire(execution, sleeper));
      node.obliged = Move.bit(sleeper);
    }
    return broken;
  }

  List<Successor> expire(Execution execution, int sleeper) {
    List<Successor> successors = new ArrayList<>();
    attempt(execution, Move.expiry(sleeper), successors);
    return successors;
  }

  /**
   * The program's end stops its daemons, but what they were about to do may conflict with what was
   * hidden.
   */
  void learnFromDaemons(Execution ended) {
    for (int thread = 0; thread < ended.threads(); thread++) {
      Execution execution = ended.fork();
      for (int moves = 0;
          moves < DAEMON_MOVES && execution.call(thread) != null && execution.violation == null;
          moves++) {
        if (!reduction.apply(execution, thread).step().moved) {
          break;
        }
      }
    }
  }

  /** Where progress is promised, being blocked is the fault: the holder may never move again. */
  private @Nullable Witness blocked(Execution execution, int thread) {
    return stepper.rules.forbidsBlocking()
            && stepper.isWatched(execution, thread)
            && !execution.isFetchingId(thread)
            && !stepper.termination.mayAllWait(execution)
        ? new Witness(stepper.scenario, List.of(), List.of(), Violation.of(Fault.PROPERTY, thread))
        : null;
  }

  private void addMoves(
      Graph.Node node, Execution execution, int thread, List<Successor> successors) {
    boolean inCall = execution.call(thread) != null;
    if (inCall) {
      long before = target.effort();
      learntSpin = target.spins.learn(target, execution, thread);
      free += target.effort() - before;
    }
    int options = inCall ? 1 : stepper.scripts.options(execution, thread).size();
    for (int option = 0; option < options; option++) {
      if (attemptEachWay(execution, thread, option, successors)
          && !stepper.scripts.isResting(execution, thread)) {
        node.obliged |= Move.bit(thread);
      }
    }
    if (execution.hasDelayedStores(thread)
        && attemptEachWay(execution, Move.BUFFERS + thread, 0, successors)) {
      node.obliged |= Move.bit(Move.BUFFERS + thread);
    }
    long length = inCall ? target.spins.lengthAt(execution, thread) : 0;
    if (length > 0) {
      addWholeSpin(execution, thread, length, successors);
    }
  }

  /** Whether the actor can move without a spurious event. */
  private boolean attemptEachWay(
      Execution execution, int actor, int option, List<Successor> successors) {
    boolean moves = false;
    for (int choice = 0, choices = 1; choice < choices; choice++) {
      Step step = attempt(execution, Move.of(actor, option, choice), successors);
      choices = step.choices;
      moves |= step.moved && !step.spurious;
    }
    return moves;
  }

  /**
   * A short way out of a waiting loop is charged a quarter of its effort. A long one is rationed
   * instead.
   */
  private void addWholeSpin(
      Execution execution, int thread, long length, List<Successor> successors) {
    long before = target.effort();
    if (length > SpinLoops.CHEAP && !longSpins.grants(stepper, execution, thread, length)) {
      leftOutMoves = true;
    } else {
      long steps = target.spins.stepsOut(target, execution, thread);
      if (steps > 1) {
        attempt(execution, Move.spin(thread, steps - 1), successors);
        successors.removeIf(
            successor ->
                Move.spins(successor.move())
                    && stepper.termination.holdsOthersUpTooLong(
                        execution, successor.execution(), thread));
      }
    }
    free += (target.effort() - before) * (length > SpinLoops.CHEAP ? 4 : 3) / 4;
  }

  private Step attempt(Execution execution, long move, List<Successor> successors) {
    Execution next = execution.fork();
    Reduction.Made made = reduction.apply(next, move);
    if (made.step().moved) {
      successors.add(new Successor(next, made.move(), made.step()));
    }
    return made.step();
  }
}
