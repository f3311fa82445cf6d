package lockmark.explorer.search;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import lockmark.explorer.execution.Conflicts;
import lockmark.explorer.execution.Execution;
import lockmark.explorer.execution.Move;
import lockmark.explorer.execution.Reduction;
import lockmark.explorer.execution.Stepper;
import lockmark.explorer.execution.Symmetry;
import lockmark.explorer.execution.Target;
import lockmark.explorer.execution.Violation;
import lockmark.explorer.execution.Violation.Fault;
import lockmark.explorer.execution.Witness;
import lockmark.explorer.search.Graph.Node;
import lockmark.machine.step.Step;
import lockmark.protocol.plan.Scenario;
import org.jspecify.annotations.Nullable;

/**
 * Searches all schedules of a scenario, expanding each state once.
 *
 * <p>States are taken in the order of how many preemptions led to them, after Musuvathi and Qadeer,
 * so that a budget which runs out has gone to the likeliest faults. Switching away from a thread
 * that waits, or is between calls, is no preemption. The graph that remains shows the faults of
 * progress.
 *
 * <p>An instance makes one pass. A pass rests on guesses, about which actions conflict and which
 * variables only count spins, and the search starts over when it has learnt better.
 */
public final class GraphSearch {
  private static final int FIRST_LOOK_FOR_CYCLES = 1_000;
  private static final int ROUNDS_TO_LEAVE = 8;

  /**
   * So many moves of one thread in one call count as a preemption, or a loop whose states never
   * repeat would take the whole budget.
   */
  private static final int LONG_RUN = 1_000;

  /**
   * An outdated pass goes on, to learn more, for twice as long as it has run, within these limits.
   */
  private static final int LEAST_LEARNING = 200;

  private static final int MOST_LEARNING = 3_000;

  /** What the search should reach first. */
  public enum Order {
    FEWEST_PREEMPTIONS,
    SHORTEST
  }

  private final Stepper stepper;
  private final Target target;
  private final Order order;
  private final Budget budget;
  private final Conflicts conflicts;
  private final Expansion expansion;
  private final @Nullable Symmetry symmetry;
  private final Graph graph = new Graph();
  private final Frontier frontier;
  private final Cycles cycles;
  private final Footprint footprint;
  private int expanded;
  private long executions;
  private boolean complete = true;
  private boolean ranLong;
  private @Nullable Witness found;
  private @Nullable Witness unordered;

  private GraphSearch(
      Stepper stepper, Order order, Budget budget, Conflicts conflicts, boolean coarse) {
    this.stepper = stepper;
    this.order = order;
    this.budget = budget;
    this.conflicts = conflicts;
    footprint = new Footprint(stepper.target);
    target = stepper.target;
    stepper.rankCoarsely(coarse);
    expansion = new Expansion(stepper, new Reduction(stepper, conflicts, coarse));
    symmetry = Symmetry.of(stepper);
    frontier = new Frontier(stepper.scenario.repeats(), order == Order.FEWEST_PREEMPTIONS);
    cycles = new Cycles(stepper, graph);
  }

  /** Searches within just the scenario's budget. */
  public static SearchResult run(Stepper stepper, Order order) {
    return run(stepper, order, Budget.of(stepper.scenario.budget()));
  }

  /**
   * Preempts inside the JDK's concurrent classes only in a second pass, if the first leaves some of
   * the budget.
   */
  public static SearchResult run(Stepper first, Order order, Budget budget) {
    Scenario scenario = first.scenario;
    Execution start = first.start();
    if (start.violation != null) {
      return new SearchResult(
          new Witness(scenario, List.of(), List.of(), start.violation), false, false, 0, 0);
    }
    var conflicts = new Conflicts(start.state);
    boolean coarse = true;
    boolean ranked = false;
    while (true) {
      conflicts.forgetGuesses();
      long spent = budget.spent();
      var pass =
          new GraphSearch(
              new Stepper(first.target, first.rules, scenario), order, budget, conflicts, coarse);
      if (ranked) {
        pass.stepper.rankAnyway();
      }
      pass.explore(start.fork(), !coarse);
      Witness witness = pass.found != null ? pass.found : pass.unordered;
      boolean complete = pass.complete && !pass.expansion.leftOutMoves();
      if (pass.found == null && pass.isOutdated()) {
        budget.rewindTo(spent);
      } else if (witness == null
          && complete
          && coarse
          && (scenario.repeats() || pass.expansion.reduction.skippedInsideJdk())) {
        coarse = false;
      } else if (witness == null
          && !complete
          && pass.ranLong
          && !ranked
          && !scenario.repeats()
          && !first.target.plan.model().startsThreads()) {
        ranked = true; // a loop that counts on for ever may be a cycle once its numbers are ranked
        budget.rewindTo(0);
      } else {
        return new SearchResult(
            witness,
            !ranked && complete && witness == null,
            witness == null && (!coarse || pass.isDeep()),
            pass.executions,
            pass.graph.nodes.size());
      }
    }
  }

  private boolean isOutdated() {
    return expansion.learntSpin() || conflicts.isOutdated();
  }

  private boolean isDeep() {
    return complete || frontier.cheapest() > Budget.PREEMPTIONS;
  }

  private void explore(Execution start, boolean deepAlready) {
    Node root = graph.node(stepper.fingerprint(start));
    root.execution = start;
    footprint.hold(start);
    frontier.add(root, 0);
    long spentBefore = budget.spent();
    long learningEnd = Long.MAX_VALUE;
    int nextLook = FIRST_LOOK_FOR_CYCLES;
    for (Node node = next(); node != null; node = next()) {
      boolean deep = deepAlready || frontier.cheapest() > Budget.PREEMPTIONS;
      if (!budget.allows(deep, graph.nodes.size(), graph.nodes.size() - expanded)
          || !footprint.allows(graph.nodes.size())) {
        complete = false;
        found = isOutdated() ? null : cycles.find();
        return;
      }
      long before = expansion.effort();
      found = expand(node);
      budget.spend(expansion.effort() - before);
      if (found == null && graph.nodes.size() > nextLook && !isOutdated()) {
        nextLook *= 8;
        lookAtCycles();
      }
      long spent = budget.spent() - spentBefore;
      learningEnd =
          conflicts.isOutdated()
              ? Math.min(
                  learningEnd, spent + Math.min(Math.max(LEAST_LEARNING, 2 * spent), MOST_LEARNING))
              : learningEnd;
      if (expansion.learntSpin() || spent > learningEnd) {
        return;
      }
    }
  }

  private @Nullable Node next() {
    Node node = found == null ? frontier.take() : null;
    if (node == null && found == null && !isOutdated()) {
      lookAtCycles();
      node = found == null ? frontier.take() : null;
    }
    return node;
  }

  /** Looks for a fault of progress, and for the ways out of a cycle that no single move shows. */
  private void lookAtCycles() {
    for (FairCycles.Cycle idle : cycles.idleCycles()) {
      passTime(idle);
    }
    found = found != null ? found : cycles.find();
    cycles.takeRefuted().forEach(refuted -> leave(refuted.moves(), refuted.cycle()));
  }

  /** Where the threads that can move only go round in a cycle, the next timer runs out. */
  private void passTime(FairCycles.Cycle cycle) {
    Node node = cycle.start();
    Execution execution = stepper.after(node.path());
    if (Repetition.outlastsTimer(stepper, execution.fork(), cycle.moves(), node.sleeper)) {
      Witness witness = connect(node, execution, expansion.expire(execution, node.sleeper));
      found = found != null ? found : witness;
    } else {
      leave(node.path(), cycle.moves());
    }
  }

  /**
   * A cycle that does not last has a way out which the graph lacks, since fingerprints leave out
   * clocks and counters. The first new state on the way round and round joins the search.
   */
  private void leave(List<Long> path, List<Long> cycle) {
    Execution execution = stepper.start();
    Node at = graph.nodes.get(0);
    for (long move :
        Stream.concat(
                path.stream(),
                Collections.nCopies(ROUNDS_TO_LEAVE, cycle).stream().flatMap(List::stream))
            .toList()) {
      if (found != null
          || !stepper.fits(execution, move)
          || !stepper.apply(execution, move).moved) {
        return;
      }
      Node known = execution.violation != null ? null : graph.node(stepper.fingerprint(execution));
      Node next = known != null && !known.isReached() ? known : new Node(-1);
      next.parent = at;
      next.move = move;
      at = next;
      if (execution.violation != null) {
        found = new Witness(stepper.scenario, at.path(), List.of(), execution.violation);
      } else if (next == known) {
        next.execution = execution;
        footprint.hold(execution);
        frontier.add(next, Math.min(frontier.cheapest(), Budget.PREEMPTIONS + 1));
        return;
      }
    }
  }

  private @Nullable Witness expand(Node node) {
    Execution execution = requireNonNull(node.execution);
    node.execution = null;
    footprint.expand(execution);
    expanded++;
    node.excused = stepper.termination.mayAllWait(execution);
    target.reachedAnEnd |= node.excused;
    if (stepper.termination.isOver(execution)) {
      executions++;
      collects(execution);
      expansion.learnFromDaemons(execution);
      return null;
    }
    List<Successor> successors = new ArrayList<>();
    Witness broken = expansion.expand(node, execution, successors);
    if (broken != null || expansion.learntSpin() || execution.threads() > Move.MOST_IN_A_SET) {
      return broken == null ? null : broken.after(node.path());
    } else if (node.obliged == 0
        && !collects(execution)
        && execution.hasPendingCalls()
        && !stepper.termination.isStuckRightly(execution)) {
      return new Witness(stepper.scenario, node.path(), List.of(), Violation.of(Fault.STUCK, -1));
    }
    return connect(node, execution, successors);
  }

  private boolean collects(Execution execution) {
    if (target.collector != null) {
      target.collector.accept(execution);
    }
    return target.collector != null;
  }

  private @Nullable Witness connect(Node node, Execution execution, List<Successor> successors) {
    successors.removeIf(
        successor -> successor.execution().violation != null && collects(successor.execution()));
    Node[] targets = new Node[successors.size()];
    boolean preempts = false;
    for (int i = 0; i < targets.length; i++) {
      Successor successor = successors.get(i);
      Violation violation = successor.execution().violation;
      if (violation != null) {
        Witness witness =
            new Witness(stepper.scenario, List.of(successor.move()), List.of(), violation)
                .after(node.path());
        if (violation.fault() != Fault.UNORDERED) {
          return witness;
        }
        // Sections that are not ordered can often overlap too, which makes the clearer lesson.
        unordered = unordered == null ? witness : unordered;
        successor.execution().violation = null;
        stepper.ignoreData();
      }
      Node to = nodeOf(execution, successor);
      targets[i] = to;
      boolean spins = to.number >= node.runStart && to.isReached() && to.execution == null;
      preempts |=
          Move.merged(successor.move(), 0) == node.last
              && execution.call(node.last) != null
              && !spins
              && !successor.step().timedOut;
    }
    executions += targets.length == 0 ? 1 : 0;
    for (int i = targets.length - 1; i >= 0; i--) {
      link(node, targets[i], successors.get(i), preempts);
    }
    return null;
  }

  /**
   * The successor's node; or that of a state like it but for the threads' numbers, if the move can
   * be in no cycle.
   */
  private Node nodeOf(Execution from, Successor successor) {
    long fingerprint = stepper.fingerprint(successor.execution());
    Node known = graph.find(fingerprint);
    if (known != null || symmetry == null) {
      return known != null ? known : graph.node(fingerprint);
    }
    long shape = symmetry.fingerprint(successor.execution());
    Node alike = graph.findAlike(shape);
    boolean inNoCycle =
        !Move.lands(successor.move())
            && (successor.step().endsCall() || from.call(Move.thread(successor.move())) == null);
    return alike != null && inNoCycle ? alike : graph.node(fingerprint, shape);
  }

  private void link(Node node, Node to, Successor successor, boolean preempts) {
    long move = successor.move();
    Step step = successor.step();
    boolean irregular = step.spurious || Move.spins(move);
    node.edges =
        new Graph.Edge(
            to,
            move,
            (step.endsCall() ? Graph.ENDS_CALL : 0) | (irregular ? Graph.IRREGULAR : 0),
            node.edges);
    boolean switches = Move.thread(move) != node.last;
    int runLength = switches || step.endsCall() ? 0 : node.runLength % LONG_RUN + 1;
    boolean early = step.timedOut && !Move.expires(move);
    int cost =
        node.cost
            + (order == Order.SHORTEST
                ? 2 + (switches ? 1 : 0) + (irregular ? 6 : 0)
                : (switches && preempts && !Move.lands(move) ? 1 : 0)
                    + (irregular || early || runLength == LONG_RUN ? 1 : 0));
    ranLong |= runLength == LONG_RUN;
    executions += to.isReached() ? 1 : 0;
    if (cost < to.cost
        && (to.execution != null || !to.isReached())
        && (symmetry == null
            || !to.isReached()
            || graph.find(stepper.fingerprint(successor.execution())) == to)) {
      if (to.execution != null) {
        footprint.release(to.execution);
      }
      footprint.hold(successor.execution());
      to.execution = successor.execution();
      to.parent = node;
      to.move = move;
      to.last = Move.lands(move) ? node.last : Move.thread(move);
      to.runLength = runLength;
      to.runStart = switches ? to.number : node.runStart;
      frontier.add(to, cost);
    } else if (cost < to.cost && to.execution != null) {
      frontier.add(to, cost); // it keeps its own path, which is what its fingerprint stands for
    }
  }
}
