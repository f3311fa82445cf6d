package lockmark.explorer.search;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import lockmark.explorer.drive.Driver;
import lockmark.explorer.drive.Lab;
import lockmark.explorer.drive.Move;
import lockmark.explorer.drive.Spins;
import lockmark.explorer.drive.Violation;
import lockmark.explorer.drive.Violation.Fault;
import lockmark.explorer.drive.World;
import lockmark.explorer.search.Graph.Node;
import lockmark.machine.run.Step;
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

  /** What the search should reach first. */
  public enum Order {
    FEWEST_PREEMPTIONS,
    SHORTEST
  }

  private record Successor(World world, long move, Step step) {}

  private final Driver driver;
  private final Lab lab;
  private final Order order;
  private final StateRules rules;
  private final Graph graph = new Graph();
  private final List<ArrayDeque<Node>> frontier = new ArrayList<>();
  private int cheapest;
  private long executions;
  private long budgetEnd;
  private final LongSpins longSpins = new LongSpins();
  private boolean complete = true;
  private boolean outdated;
  private @Nullable Witness unordered;

  private GraphSearch(Driver driver, Order order) {
    this.driver = driver;
    this.lab = driver.lab;
    this.order = order;
    rules = new StateRules(driver);
  }

  public static Result run(Lab lab, Check check, Search search, Order order) {
    while (true) {
      var attempt = new GraphSearch(new Driver(lab, check, search), order);
      Witness witness = attempt.search();
      if (!attempt.outdated) {
        return new Result(
            witness != null ? witness : attempt.unordered,
            attempt.complete && witness == null,
            attempt.executions,
            attempt.graph.nodes.size());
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

  private @Nullable Witness search() {
    World start = start(driver);
    if (start.violation != null) {
      return new Witness(driver.search, List.of(), List.of(), start.violation);
    }
    Node root = graph.node(driver.fingerprint(start));
    root.world = start;
    enqueue(root, 0);
    budgetEnd = lab.work() + driver.search.budget();
    var progress = new Progress(driver, graph);
    int nextLook = FIRST_LOOK_FOR_CYCLES;
    for (Node node = dequeue(); node != null; node = dequeue()) {
      if (lab.work() > budgetEnd) {
        complete = false;
        break;
      }
      Witness witness = expand(node);
      if (witness == null && graph.nodes.size() > nextLook) {
        nextLook *= 8;
        witness = aside(progress::find);
      }
      if (witness != null || outdated) {
        return witness;
      }
    }
    return progress.find();
  }

  /** Does work that has a limit of its own, and so does not come out of the budget. */
  private <T extends @Nullable Object> T aside(Supplier<T> task) {
    long before = lab.work();
    T result = task.get();
    budgetEnd += lab.work() - before;
    return result;
  }

  private @Nullable Witness expand(Node node) {
    World world = requireNonNull(node.world);
    node.world = null;
    node.excused = driver.mayAllWait(world);
    Witness broken = rules.check(world);
    List<Successor> successors = new ArrayList<>();
    boolean pending = false;
    for (int thread = 0; thread < world.threads() && broken == null && !outdated; thread++) {
      pending |= world.call(thread) != null;
      node.inFocus |= driver.isInFocus(world, thread) ? 1 << thread : 0;
      addMoves(node, world, thread, successors);
      if (world.call(thread) != null && (node.obliged & 1L << thread) == 0) {
        broken = rules.blocked(world, thread);
      }
    }
    if (broken != null || outdated) {
      return broken == null ? null : broken.after(node.path());
    } else if (pending && node.obliged == 0 && !node.excused) {
      return new Witness(driver.search, node.path(), List.of(), Violation.of(Fault.STUCK, -1));
    }
    return connect(node, world, successors);
  }

  private void addMoves(Node node, World world, int thread, List<Successor> successors) {
    boolean inCall = world.call(thread) != null;
    if (inCall) {
      long before = lab.work();
      outdated = lab.spins.learn(lab, world, thread);
      budgetEnd += lab.work() - before;
    }
    int options = inCall ? 1 : driver.options(world, thread).size();
    for (int option = 0; option < options; option++) {
      for (int choice = 0, choices = 1; choice < choices; choice++) {
        Step step = attempt(world, Move.of(thread, option, choice), successors);
        choices = step.choices;
        node.obliged |=
            step.moved && !step.spurious && !driver.isResting(world, thread) ? 1L << thread : 0;
      }
    }
    if (world.hasDelayedStores(thread)) {
      attempt(world, Move.of(Move.BUFFERS + thread, 0, 0), successors);
      node.obliged |= 1L << (Move.BUFFERS + thread);
    }
    long length = inCall ? lab.spins.lengthAt(world, thread) : 0;
    if (length > Spins.CHEAP && !aside(() -> longSpins.grants(driver, world, thread, length))) {
      complete = false;
    } else if (length > 0) {
      long before = lab.work();
      long steps = lab.spins.stepsOut(lab, world, thread);
      if (steps > 1) {
        attempt(world, Move.lasting(thread, steps - 1), successors);
      }
      budgetEnd += (lab.work() - before) * (length > Spins.CHEAP ? 4 : 3) / 4;
    }
  }

  private Step attempt(World world, long move, List<Successor> successors) {
    World next = world.fork();
    Step step = driver.apply(next, move);
    if (step.moved) {
      successors.add(new Successor(next, move, step));
    }
    return step;
  }

  private @Nullable Witness connect(Node node, World world, List<Successor> successors) {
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
          successor.move() == node.last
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
    boolean irregular = step.spurious || Move.moreSteps(move) > 0;
    node.edges =
        new Graph.Edge(
            target,
            move,
            (step.endsCall() ? Graph.ENDS_CALL : 0) | (irregular ? Graph.IRREGULAR : 0),
            node.edges);
    boolean lands = Move.actor(move) >= Move.BUFFERS;
    boolean switches = Move.thread(move) != node.last;
    int cost =
        node.cost
            + (order == Order.SHORTEST
                ? 2 + (switches ? 1 : 0) + (irregular ? 6 : 0)
                : (switches && preempts && !lands ? 1 : 0) + (irregular || step.timedOut ? 1 : 0));
    executions += target.cost == Integer.MAX_VALUE ? 0 : 1;
    if (cost < target.cost) {
      target.world = successor.world();
      target.parent = node;
      target.move = move;
      target.last = lands ? node.last : Move.thread(move);
      target.runStart = switches ? target.number : node.runStart;
      enqueue(target, cost);
    }
  }

  private void enqueue(Node node, int cost) {
    node.cost = cost;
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
