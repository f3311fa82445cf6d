package lockmark.explorer.search;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import lockmark.explorer.drive.Conflicts;
import lockmark.explorer.drive.Driver;
import lockmark.explorer.drive.Lab;
import lockmark.explorer.drive.Move;
import lockmark.explorer.drive.Reduction;
import lockmark.explorer.drive.Spins;
import lockmark.explorer.drive.Violation;
import lockmark.explorer.drive.Violation.Fault;
import lockmark.explorer.drive.World;
import lockmark.explorer.search.Graph.Node;
import lockmark.machine.step.Step;
import lockmark.protocol.plan.Check;
import lockmark.protocol.plan.Search;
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
  private static final int SPURIOUS_EVENTS = 1;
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

  private record Successor(World world, long move, Step step) {}

  private final Driver driver;
  private final Lab lab;
  private final Order order;
  private final Conflicts conflicts;
  private final Reduction reduction;
  private final StateRules rules;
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

  private GraphSearch(Driver driver, Order order, Conflicts conflicts, boolean coarse) {
    this.driver = driver;
    this.lab = driver.lab;
    this.order = order;
    this.conflicts = conflicts;
    reduction = new Reduction(driver, conflicts, coarse);
    driver.rankCoarsely(coarse);
    rules = new StateRules(driver);
  }

  /**
   * Preempts inside the JDK's concurrent classes only in a second pass, if the first leaves some of
   * the budget.
   */
  public static Result run(Lab lab, Check check, Search search, Order order) {
    World start = start(new Driver(lab, check, search));
    if (start.violation != null) {
      return new Result(new Witness(search, List.of(), List.of(), start.violation), false, 0, 0);
    }
    var conflicts = new Conflicts(start.state);
    long budget = search.budget();
    boolean coarse = true;
    while (true) {
      conflicts.forgetGuesses();
      var pass = new GraphSearch(new Driver(lab, check, search), order, conflicts, coarse);
      Witness witness = pass.search(start.fork(), budget);
      boolean outdated = pass.learntSpin || conflicts.isOutdated();
      if (witness == null
          && !outdated
          && pass.unordered == null
          && pass.complete
          && coarse
          && (search.repeats() || pass.reduction.skippedInsideJdk())) {
        coarse = false;
        budget = pass.budgetEnd - lab.work();
      } else if (witness != null || !outdated) {
        return new Result(
            witness != null ? witness : pass.unordered,
            pass.complete && witness == null,
            pass.executions,
            pass.graph.nodes.size());
      }
    }
  }

  /** The world in which every search of the scenario starts. */
  public static World start(Driver driver) {
    World world = driver.start();
    world.state.spuriousLeft =
        driver.check.property() == Check.Property.SAFETY ? SPURIOUS_EVENTS : 0;
    return world;
  }

  private @Nullable Witness search(World start, long budget) {
    Node root = graph.node(driver.fingerprint(start));
    root.world = start;
    enqueue(root, 0);
    budgetEnd = lab.work() + budget;
    long learningEnd = Long.MAX_VALUE;
    var progress = new Progress(driver, graph);
    int nextLook = FIRST_LOOK_FOR_CYCLES;
    for (Node node = dequeue(progress); node != null; node = dequeue(progress)) {
      if (lab.work() > budgetEnd) {
        complete = false;
        break;
      }
      Witness witness = afterWaiting != null ? afterWaiting : expand(node);
      if (witness == null && graph.nodes.size() > nextLook && !conflicts.isOutdated()) {
        nextLook *= 8;
        witness = aside(progress::find);
        passTime(progress);
      }
      long spent = budget - (budgetEnd - lab.work());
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
    long before = lab.work();
    T result = task.get();
    budgetEnd += lab.work() - before;
    return result;
  }

  /** Where the threads that can move only go round in a cycle, the next timer runs out. */
  private void passTime(Progress progress) {
    for (Node node : progress.idleStates()) {
      World world = start(driver);
      node.path().forEach(move -> driver.apply(world, move));

      List<Successor> successors = new ArrayList<>();
      attempt(world, Move.expiry(node.sleeper), successors);
      Witness witness = connect(node, world, successors);
      afterWaiting = afterWaiting == null ? witness : afterWaiting;
    }
  }

  private @Nullable Witness expand(Node node) {
    World world = requireNonNull(node.world);
    node.world = null;
    node.excused = driver.mayAllWait(world);
    lab.reachedAnEnd |= node.excused;
    if (driver.isOver(world) || world.threads() > Move.MOST_IN_A_SET) {
      complete &= driver.isOver(world);
      executions += driver.isOver(world) ? 1 : 0;
      collects(world);
      learnFromDaemons(world);
      return null;
    }
    Witness broken = rules.check(world);
    List<Successor> successors = new ArrayList<>();
    boolean pending = false;
    for (int thread = 0; thread < world.threads() && broken == null && !learntSpin; thread++) {
      pending |= world.call(thread) != null;
      node.inFocus |= driver.isInFocus(world, thread) ? 1 << thread : 0;
      addMoves(node, world, thread, successors);
      if (world.call(thread) != null && (node.obliged & Move.bit(thread)) == 0) {
        broken = rules.blocked(world, thread);
      }
    }
    if (broken != null || learntSpin) {
      return broken == null ? null : broken.after(node.path());
    }
    int sleeper = node.excused ? -1 : driver.nextSleeper(world);
    node.sleeper = sleeper >= 0 && (node.obliged & Move.bit(sleeper)) == 0 ? sleeper : -1;
    if (node.obliged == 0 && node.sleeper >= 0) {
      attempt(world, Move.expiry(sleeper), successors);
      node.obliged = Move.bit(sleeper);
    } else if (node.obliged == 0 && !collects(world) && pending && !driver.isStuckRightly(world)) {
      return new Witness(driver.search, node.path(), List.of(), Violation.of(Fault.STUCK, -1));
    }
    return connect(node, world, successors);
  }

  /**
   * The program's end stops its daemons, but what they were about to do may conflict with what was
   * hidden.
   */
  private void learnFromDaemons(World ended) {
    for (int thread = 0; thread < ended.threads(); thread++) {
      World world = ended.fork();
      for (int moves = 0;
          moves < DAEMON_MOVES && world.call(thread) != null && world.violation == null;
          moves++) {
        if (!reduction.apply(world, thread).step().moved) {
          break;
        }
      }
    }
  }

  /**
   * A cycle that does not last has a way out which the graph lacks, since fingerprints leave out
   * clocks and counters. The first new state on the way round and round joins the search.
   */
  private void leave(Witness refuted) {
    World world = start(driver);
    Node at = graph.nodes.get(0);
    List<Long> moves =
        Stream.concat(
                refuted.moves().stream(),
                Collections.nCopies(ROUNDS_TO_LEAVE, refuted.cycle()).stream()
                    .flatMap(List::stream))
            .toList();
    for (long move : moves) {
      if (!driver.fits(world, move) || !driver.apply(world, move).moved) {
        return;
      }
      Node known = world.violation != null ? null : graph.node(driver.fingerprint(world));
      Node next = known != null && known.cost == Integer.MAX_VALUE ? known : new Node(-1);
      next.parent = at;
      next.move = move;
      at = next;
      if (world.violation != null) {
        afterWaiting = new Witness(driver.search, at.path(), List.of(), world.violation);
        return;
      } else if (next == known) {
        next.world = world;
        enqueue(next, cheapest);
        return;
      }
    }
  }

  private boolean collects(World world) {
    if (lab.collector != null) {
      lab.collector.accept(world);
    }
    return lab.collector != null;
  }

  private void addMoves(Node node, World world, int thread, List<Successor> successors) {
    boolean inCall = world.call(thread) != null;
    if (inCall) {
      learntSpin = aside(() -> lab.spins.learn(lab, world, thread));
    }
    int options = inCall ? 1 : driver.options(world, thread).size();
    for (int option = 0; option < options; option++) {
      for (int choice = 0, choices = 1; choice < choices; choice++) {
        Step step = attempt(world, Move.of(thread, option, choice), successors);
        choices = step.choices;
        node.obliged |=
            step.moved && !step.spurious && !driver.isResting(world, thread) ? Move.bit(thread) : 0;
      }
    }
    if (world.hasDelayedStores(thread)) {
      attempt(world, Move.BUFFERS + thread, successors);
      node.obliged |= Move.bit(Move.BUFFERS + thread);
    }
    long length = inCall ? lab.spins.lengthAt(world, thread) : 0;
    if (length > Spins.CHEAP && !aside(() -> longSpins.grants(driver, world, thread, length))) {
      complete = false;
    } else if (length > 0) {
      long before = lab.work();
      long steps = lab.spins.stepsOut(lab, world, thread);
      if (steps > 1) {
        attempt(world, Move.spin(thread, steps - 1), successors);
        successors.removeIf(
            successor ->
                Move.spins(successor.move())
                    && driver.holdsOthersUpTooLong(world, successor.world(), thread));
      }
      budgetEnd += (lab.work() - before) * (length > Spins.CHEAP ? 4 : 3) / 4;
    }
  }

  private Step attempt(World world, long move, List<Successor> successors) {
    World next = world.fork();
    Reduction.Made made = reduction.apply(next, move);
    if (made.step().moved) {
      successors.add(new Successor(next, made.move(), made.step()));
    }
    return made.step();
  }

  private @Nullable Witness connect(Node node, World world, List<Successor> successors) {
    successors.removeIf(
        successor -> successor.world().violation != null && collects(successor.world()));
    Node[] targets = new Node[successors.size()];
    boolean preempts = false;
    for (int i = 0; i < targets.length; i++) {
      Successor successor = successors.get(i);
      Violation violation = successor.world().violation;
      if (violation != null) {
        Witness witness =
            new Witness(driver.search, List.of(successor.move()), List.of(), violation)
                .after(node.path());
        if (violation.fault() != Fault.UNORDERED) {
          return witness;
        }
        // Sections that are not ordered can often overlap too, which makes the clearer lesson.
        unordered = unordered == null ? witness : unordered;
        successor.world().violation = null;
        driver.ignoreData();
      }
      Node target = graph.node(driver.fingerprint(successor.world()));
      targets[i] = target;
      boolean spins =
          target.number >= node.runStart
              && target.cost != Integer.MAX_VALUE
              && target.world == null;
      preempts |=
          Move.merged(successor.move(), 0) == node.last
              && world.call(node.last) != null
              && !spins
              && !successor.step().timedOut;
    }
    executions += targets.length == 0 ? 1 : 0;
    for (int i = targets.length - 1; i >= 0; i--) {
      link(node, targets[i], successors.get(i), preempts);
    }
    return null;
  }

  private void link(Node node, Node target, Successor successor, boolean preempts) {
    long move = successor.move();
    Step step = successor.step();
    boolean irregular = step.spurious || Move.spins(move);
    node.edges =
        new Graph.Edge(
            target,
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
    executions += target.cost == Integer.MAX_VALUE ? 0 : 1;
    if (cost < target.cost && (target.world != null || target.cost == Integer.MAX_VALUE)) {
      target.world = successor.world();
      target.parent = node;
      target.move = move;
      target.last = Move.lands(move) ? node.last : Move.thread(move);
      target.runStart = switches ? target.number : node.runStart;
      enqueue(target, cost);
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
    if (cost > cheapest && order == Order.FEWEST_PREEMPTIONS && !driver.search.repeats()) {
      frontier.get(cost).addFirst(node);
    } else {
      frontier.get(cost).addLast(node);
    }
  }

  private @Nullable Node dequeue(Progress progress) {
    Node node = dequeue();
    if (node == null && !conflicts.isOutdated()) {
      passTime(progress);
      node = dequeue();
    }
    if (node == null && !conflicts.isOutdated() && afterWaiting == null) {
      afterWaiting = aside(progress::find);
      progress.takeRefuted().forEach(this::leave);
      node = afterWaiting == null ? dequeue() : null;
    }
    return node;
  }

  /**
   * Within one cost, depth first, which keeps few worlds waiting; but a scenario without end needs
   * breadth.
   */
  private @Nullable Node dequeue() {
    while (cheapest < frontier.size()) {
      ArrayDeque<Node> bucket = frontier.get(cheapest);
      Node node = driver.search.repeats() ? bucket.pollFirst() : bucket.pollLast();
      if (node == null) {
        cheapest++;
      } else if (node.world != null) {
        return node;
      }
    }
    return null;
  }
}
