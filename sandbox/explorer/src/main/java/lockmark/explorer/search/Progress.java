package lockmark.explorer.search;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import lockmark.explorer.drive.Driver;
import lockmark.explorer.drive.Move;
import lockmark.explorer.drive.Violation;
import lockmark.explorer.drive.Violation.Fault;
import lockmark.explorer.search.Graph.Edge;
import lockmark.explorer.search.Graph.Node;
import org.jspecify.annotations.Nullable;

/**
 * Reads faults of progress off a graph. Each is a cycle; they differ in what it must be fair to.
 */
final class Progress {
  private static final long EVERYONE = -1;
  private static final long STORE_BUFFERS = -1L << Move.MOST_IN_A_SET;
  private static final int MOST_TRIES = 12;

  private final Driver driver;
  private final Graph graph;
  private final Set<Node> idle = new HashSet<>();
  private final List<Witness> latelyRefuted = new ArrayList<>();
  private final Set<Node> refuted = new HashSet<>();

  Progress(Driver driver, Graph graph) {
    this.driver = driver;
    this.graph = graph;
  }

  @Nullable Witness find() {
    Witness witness =
        first(
            Violation.of(Fault.SPINS, -1),
            node -> !node.excused,
            edge -> edge.flags == 0,
            EVERYONE,
            0);
    for (int thread = 0; witness == null && thread < driver.search.threads().size(); thread++) {
      int bit = 1 << thread;
      Predicate<Node> waiting = node -> (node.inFocus & bit) != 0;
      Predicate<Edge> keepsWaiting =
          edge -> edge.flags == 0 || (edge.flags == Graph.ENDS_CALL && edge.actorBit() != bit);
      witness =
          switch (driver.check.property()) {
            case NEVER_SHUT_OUT ->
                first(
                    Violation.of(Fault.STARVES, thread),
                    waiting.and(Predicate.not(Chances.of(graph, thread)::contains)),
                    keepsWaiting,
                    EVERYONE,
                    (1L << driver.search.threads().size()) - 1 - bit);
            case STARVATION_FREE ->
                first(Violation.of(Fault.STARVES, thread), waiting, keepsWaiting, EVERYONE, 0);
            case LOCK_FREE ->
                first(
                    Violation.of(Fault.HELD_UP, thread),
                    waiting.and(node -> !node.excused),
                    edge -> edge.flags == 0,
                    STORE_BUFFERS,
                    bit);
            case WAIT_FREE ->
                first(
                    Violation.of(Fault.HELD_UP, thread), waiting, keepsWaiting, STORE_BUFFERS, bit);
            default -> null;
          };
    }
    return witness;
  }

  /** The cycles that looked like hangs and did not last. Each is given once. */
  List<Witness> takeRefuted() {
    List<Witness> taken = List.copyOf(latelyRefuted);
    latelyRefuted.clear();
    return taken;
  }

  /** States in which time must pass, since all who can move only go round. Each is given once. */
  List<Node> idleStates() {
    List<Node> nodes =
        graph.nodes.stream()
            .filter(
                node ->
                    node.edges != null
                        && node.sleeper >= 0
                        && (node.obliged & Move.bit(node.sleeper)) == 0)
            .toList();
    return nodes.isEmpty()
        ? nodes
        : new FairCycles(graph, edge -> edge.flags == 0, node -> node.obliged, 0, edge -> true)
            .among(nodes)
            .map(FairCycles.Cycle::start)
            .filter(idle::add)
            .toList();
  }

  private @Nullable Witness first(
      Violation violation,
      Predicate<Node> among,
      Predicate<Edge> usable,
      long fairTo,
      long required) {
    List<Node> nodes =
        graph.nodes.stream().filter(node -> node.edges != null && among.test(node)).toList();
    Iterator<FairCycles.Cycle> cycles =
        new FairCycles(
                graph,
                usable,
                node -> node.obligedInTime() & fairTo,
                required,
                edge -> violation.fault() != Fault.STARVES || edge.flags == Graph.ENDS_CALL)
            .among(nodes)
            .iterator();
    long workEnd = driver.lab.work() + driver.search.budget();
    for (int tries = 0;
        cycles.hasNext() && (tries < MOST_TRIES || driver.lab.work() < workEnd);
        tries++) {
      FairCycles.Cycle cycle = cycles.next();
      var witness = new Witness(driver.search, cycle.start().path(), cycle.moves(), violation);
      if (!refuted.contains(cycle.start())
          && Repetition.confirms(driver, witness, fairTo == EVERYONE)) {
        return witness;
      }
      if (violation.fault() == Fault.SPINS && refuted.add(cycle.start())) {
        latelyRefuted.add(witness);
      }
    }
    return null;
  }
}
