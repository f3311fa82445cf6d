package lockmark.explorer.search;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import lockmark.explorer.execution.Conflicts;
import lockmark.explorer.execution.Execution;
import lockmark.explorer.execution.Move;
import lockmark.explorer.execution.Reduction;
import lockmark.explorer.execution.SpinLoops;
import lockmark.explorer.execution.Stepper;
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
 */
public final class GraphSearch {
  private static final int FIRST_LOOK_FOR_CYCLES = 1_000;
  private static final int DAEMON_MOVES = 50;
  private static final int ROUNDS_TO_LEAVE = 8;

  /**
   * An outdated pass goes on, to learn more, until it has done this much work or three times what
   * it had.
   */
  private static final int SHORTEST_PASS = 200;

  /** What the search should reach first. */
  public enum Order {
    FEWEST_PREEMPTIONS,
    SHORTEST
  }

  private record Successor(Execution execution, long move, Step step) {}

  private final Stepper stepper;
  private final Target target;
  private final Order order;
  private final Conflicts conflicts;
  private final Reduction reduction;

  private final Graph graph = new Graph();
  private final List<ArrayDeque<Node>> frontier = new ArrayList<>();
  private final LongSpins longSpins = new LongSpins();
  private int cheapest;
  private long executions;
  private long budgetEnd;
  private boolean complete = true;
  private boolean learntSpin;
  private @Nullable Witness unordered;
  private @Nullable Witness afterWaiting;

  private GraphSearch(Stepper stepper, Order order, Conflicts conflicts, boolean coarse) {
    this.stepper = stepper;
    this.target = stepper.target;
    this.order = order;
    this.conflicts = conflicts;
    reduction = new Reduction(stepper, conflicts, coarse);
    stepper.rankCoarsely(coarse);
  }

  /**
   * Preempts inside the JDK's concurrent classes only in a second pass, if the first leaves some of
   * the budget.
   */
  public static SearchResult run(Stepper first, Order order) {
    Target target = first.target;
    Scenario scenario = first.scenario;
    Execution start = first.start();
    if (start.violation != null) {
      return new SearchResult(
          new Witness(scenario, List.of(), List.of(), start.violation), false, 0, 0);
    }
    var conflicts = new Conflicts(start.state);
    long budget = scenario.budget();
    boolean coarse = true;
    while (true) {
      conflicts.forgetGuesses();
      var pass =
          new GraphSearch(new Stepper(target, first.rules, scenario), order, conflicts, coarse);
      Witness witness = pass.explore(start.fork(), budget);
      boolean outdated = pass.learntSpin || conflicts.isOutdated();
      if (witness == null
          && !outdated
          && pass.unordered == null
          && pass.complete
          && coarse
          && (scenario.repeats() || pass.reduction.skippedInsideJdk())) {
        coarse = false;
        budget = pass.budgetEnd - target.work();
      } else if (witness != null || !outdated) {
        return new SearchResult(
            witness != null ? witness : pass.unordered,
            pass.complete && witness == null,
            pass.executions,
            pass.graph.nodes.size());
      }
    }
  }

  private @Nullable Witness explore(Execution start, long budget) {
    Node root = graph.node(stepper.fingerprint(start));
    root.execution = start;
    enqueue(root, 0);
    budgetEnd = target.work() + budget;
    long learningEnd = Long.MAX_VALUE;
    var progress = new Cycles(stepper, graph);
    int nextLook = FIRST_LOOK_FOR_CYCLES;
    for (Node node = dequeue(progress); node != null; node = dequeue(progress)) {
      if (target.work() > budgetEnd) {
        complete = false;
        break;
      }
      Witness witness = afterWaiting != null ? afterWaiting : expand(node);
      if (witness == null && graph.nodes.size() > nextLook && !conflicts.isOutdated()) {
        nextLook *= 8;
        witness = aside(progress::find);
        passTime(progress);
      }
      long spent = budget - (budgetEnd - target.work());
      learningEnd =
          conflicts.isOutdated()
              ? Math.min(learningEnd, Math.max(SHORTEST_PASS, 3 * spent))
              : learningEnd;
      if (witness != null || learntSpin || spent > learningEnd) {
        return witness;
      }
    }
    return afterWaiting != null || complete || conflicts.isOutdated()
        ? afterWaiting
        : progress.find();
  }

  /** Does work that has a limit of its own, and so does not come out of the budget. */
  private <T extends @Nullable Object> T aside(Supplier<T> task) {
    long before = target.work();
    T result = task.get();
    budgetEnd += target.work() - before;
    return result;
  }

  /** Where the threads that can move only go round in a cycle, the next timer runs out. */
  private void passTime(Cycles progress) {
    for (FairCycles.Cycle cycle : progress.idleCycles()) {
      Node node = cycle.start();
      Execution execution = stepper.after(node.path());
      if (!aside(
          () -> Repetition.outlastsTimer(stepper, execution.fork(), cycle.moves(), node.sleeper))) {
        leave(node.path(), cycle.moves());
        continue;
      }
      List<Successor> successors = new ArrayList<>();
      attempt(execution, Move.expiry(node.sleeper), successors);
      Witness witness = connect(node, execution, successors);
      afterWaiting = afterWaiting == null ? witness : afterWaiting;
    }
  }

  private @Nullable Witness expand(Node node) {
    Execution execution = requireNonNull(node.execution);
    node.execution = null;
    node.excused = stepper.termination.mayAllWait(execution);
    target.reachedAnEnd |= node.excused;
    if (stepper.termination.isOver(execution) || execution.threads() > Move.MOST_IN_A_SET) {
      complete &= stepper.termination.isOver(execution);
      executions += stepper.termination.isOver(execution) ? 1 : 0;
      collects(execution);
      learnFromDaemons(execution);
      return null;
    }
    Witness broken = stepper.rules.inState(stepper, execution);
    List<Successor> successors = new ArrayList<>();
    boolean pending = false;
    for (int thread = 0; thread < execution.threads() && broken == null && !learntSpin; thread++) {
      pending |= execution.call(thread) != null;
      node.watched |= stepper.isWatched(execution, thread) ? 1 << thread : 0;
      addMoves(node, execution, thread, successors);
      if (execution.call(thread) != null && (node.obliged & Move.bit(thread)) == 0) {
        broken = blocked(execution, thread);
      }
    }
    if (broken != null || learntSpin) {
      return broken == null ? null : broken.after(node.path());
    }
    int sleeper = node.excused ? -1 : stepper.termination.nextSleeper(execution);
    node.sleeper = sleeper >= 0 && (node.obliged & Move.bit(sleeper)) == 0 ? sleeper : -1;
    if (node.obliged == 0 && node.sleeper >= 0) {
      attempt(execution, Move.expiry(sleeper), successors);
      node.obliged = Move.bit(sleeper);
    } else if (node.obliged == 0
        && !collects(execution)
        && pending
        && !stepper.termination.isStuckRightly(execution)) {
      return new Witness(stepper.scenario, node.path(), List.of(), Violation.of(Fault.STUCK, -1));
    }
    return connect(node, execution, successors);
  }

  /**
   * The program's end stops its daemons, but what they were about to do may conflict with what was
   * hidden.
   */
  private void learnFromDaemons(Execution ended) {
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

  /**
   * A cycle that does not last has a way out which the graph lacks, since fingerprints leave out
   * clocks and counters. The first new state on the way round and round joins the search.
   */
  private void leave(List<Long> path, List<Long> cycle) {
    Execution execution = stepper.start();
    Node at = graph.nodes.get(0);
    List<Long> moves =
        Stream.concat(
                path.stream(),
                Collections.nCopies(ROUNDS_TO_LEAVE, cycle).stream().flatMap(List::stream))
            .toList();
    for (long move : moves) {
      if (!stepper.fits(execution, move) || !stepper.apply(execution, move).moved) {
        return;
      }
      Node known = execution.violation != null ? null : graph.node(stepper.fingerprint(execution));
      Node next = known != null && known.cost == Integer.MAX_VALUE ? known : new Node(-1);
      next.parent = at;
      next.move = move;
      at = next;
      if (execution.violation != null) {
        afterWaiting = new Witness(stepper.scenario, at.path(), List.of(), execution.violation);
        return;
      } else if (next == known) {
        next.execution = execution;
        enqueue(next, cheapest);
        return;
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

  private boolean collects(Execution execution) {
    if (target.collector != null) {
      target.collector.accept(execution);
    }
    return target.collector != null;
  }

  private void addMoves(Node node, Execution execution, int thread, List<Successor> successors) {
    boolean inCall = execution.call(thread) != null;
    if (inCall) {
      learntSpin = aside(() -> target.spins.learn(target, execution, thread));
    }
    int options = inCall ? 1 : stepper.scripts.options(execution, thread).size();
    for (int option = 0; option < options; option++) {
      for (int choice = 0, choices = 1; choice < choices; choice++) {
        Step step = attempt(execution, Move.of(thread, option, choice), successors);
        choices = step.choices;
        node.obliged |=
            step.moved && !step.spurious && !stepper.scripts.isResting(execution, thread)
                ? Move.bit(thread)
                : 0;
      }
    }
    if (execution.hasDelayedStores(thread)) {
      attempt(execution, Move.BUFFERS + thread, successors);
      node.obliged |= Move.bit(Move.BUFFERS + thread);
    }
    long length = inCall ? target.spins.lengthAt(execution, thread) : 0;
    if (length > SpinLoops.CHEAP
        && !aside(() -> longSpins.grants(stepper, execution, thread, length))) {
      complete = false;
    } else if (length > 0) {
      long before = target.work();
      long steps = target.spins.stepsOut(target, execution, thread);
      if (steps > 1) {
        attempt(execution, Move.spin(thread, steps - 1), successors);
        successors.removeIf(
            successor ->
                Move.spins(successor.move())
                    && stepper.termination.holdsOthersUpTooLong(
                        execution, successor.execution(), thread));
      }
      budgetEnd += (target.work() - before) * (length > SpinLoops.CHEAP ? 4 : 3) / 4;
    }
  }

  private Step attempt(Execution execution, long move, List<Successor> successors) {
    Execution next = execution.fork();
    Reduction.Made made = reduction.apply(next, move);
    if (made.step().moved) {
      successors.add(new Successor(next, made.move(), made.step()));
    }
    return made.step();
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
      Node to = graph.node(stepper.fingerprint(successor.execution()));
      targets[i] = to;
      boolean spins =
          to.number >= node.runStart && to.cost != Integer.MAX_VALUE && to.execution == null;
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
    boolean early = step.timedOut && !Move.expires(move);
    int cost =
        node.cost
            + (order == Order.SHORTEST
                ? 2 + (switches ? 1 : 0) + (irregular ? 6 : 0)
                : (switches && preempts && !Move.lands(move) ? 1 : 0)
                    + (irregular || early ? 1 : 0));
    executions += to.cost == Integer.MAX_VALUE ? 0 : 1;
    if (cost < to.cost && (to.execution != null || to.cost == Integer.MAX_VALUE)) {
      to.execution = successor.execution();
      to.parent = node;
      to.move = move;
      to.last = Move.lands(move) ? node.last : Move.thread(move);
      to.runStart = switches ? to.number : node.runStart;
      enqueue(to, cost);
    }
  }

  private void enqueue(Node node, int cost) {
    node.cost = cost;
    cheapest = Math.min(cheapest, cost);
    while (frontier.size() <= cost) {
      frontier.add(new ArrayDeque<>());
    }
    // Of two preemptions the earlier is tried first, since it leaves the others more to do
    // meanwhile.
    if (cost > cheapest && order == Order.FEWEST_PREEMPTIONS && !stepper.scenario.repeats()) {
      frontier.get(cost).addFirst(node);
    } else {
      frontier.get(cost).addLast(node);
    }
  }

  private @Nullable Node dequeue(Cycles progress) {
    Node node = dequeue();
    if (node == null && !conflicts.isOutdated()) {
      passTime(progress);
      node = dequeue();
    }
    if (node == null && !conflicts.isOutdated() && afterWaiting == null) {
      afterWaiting = aside(progress::find);
      progress.takeRefuted().forEach(refuted -> leave(refuted.moves(), refuted.cycle()));
      node = afterWaiting == null ? dequeue() : null;
    }
    return node;
  }

  /**
   * Within one cost, depth first, which keeps few executions waiting; but a scenario without end
   * needs breadth.
   */
  private @Nullable Node dequeue() {
    while (cheapest < frontier.size()) {
      ArrayDeque<Node> bucket = frontier.get(cheapest);
      Node node = stepper.scenario.repeats() ? bucket.pollFirst() : bucket.pollLast();
      if (node == null) {
        cheapest++;
      } else if (node.execution != null) {
        return node;
      }
    }
    return null;
  }
}
