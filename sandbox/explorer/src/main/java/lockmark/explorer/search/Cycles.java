package lockmark.explorer.search;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import lockmark.explorer.execution.Move;
import lockmark.explorer.execution.Rules;
import lockmark.explorer.execution.Stepper;
import lockmark.explorer.execution.Violation;
import lockmark.explorer.execution.Violation.Fault;
import lockmark.explorer.execution.Witness;
import lockmark.explorer.search.Graph.Edge;
import lockmark.explorer.search.Graph.Node;
import org.jspecify.annotations.Nullable;

/**
 * Reads faults of progress off a graph. Each is a cycle; they differ in what it must be fair to.
 */
final class Cycles {
  private static final long EVERYONE = -1;
  private static final long STORE_BUFFERS = -1L << Move.MOST_IN_A_SET;
  private static final int MOST_TRIES = 12;

  private final Stepper stepper;
  private final Graph graph;
  private final Set<Node> idle = new HashSet<>();
  private final List<Witness> latelyRefuted = new ArrayList<>();
  private final Set<Node> refuted = new HashSet<>();

  Cycles(Stepper stepper, Graph graph) {
    this.stepper = stepper;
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
    Rules.Cycle forbidden = stepper.rules.forbiddenCycle();
    for (int thread = 0;
        witness == null && forbidden != null && thread < stepper.scenario.threads().size();
        thread++) {
      witness = keepingWaiting(thread, forbidden);
    }
    return witness;
  }

  private @Nullable Witness keepingWaiting(int thread, Rules.Cycle forbidden) {
    long bit = Move.bit(thread);
    boolean othersEnd = forbidden.others() != Rules.Others.END_NO_CALL;
    Set<Node> chances =
        forbidden.fairness() == Rules.Fairness.EVERYONE_AND_NO_CHANCE
            ? graph.finishingAlone(thread)
            : Set.of();
    boolean fair = forbidden.fairness() != Rules.Fairness.WAITER;
    long allOthers = (1L << stepper.scenario.threads().size()) - 1 - bit;
    return first(
        Violation.of(Fault.PROPERTY, thread),
        node ->
            (node.watched & bit) != 0 && (othersEnd || !node.excused) && !chances.contains(node),
        edge ->
            edge.flags == 0
                || (othersEnd && edge.flags == Graph.ENDS_CALL && edge.actorBit() != bit),
        fair ? EVERYONE : STORE_BUFFERS,
        (fair ? 0 : bit) | (forbidden.others() == Rules.Others.ALL_END_CALLS ? allOthers : 0));
  }

  /** The cycles that looked like hangs and did not last. Each is given once. */
  List<Witness> takeRefuted() {
    List<Witness> taken = List.copyOf(latelyRefuted);
    latelyRefuted.clear();
    return taken;
  }

  /** Cycles on which time must pass, since all who can move only go round. Each is given once. */
  List<FairCycles.Cycle> idleCycles() {
    List<Node> nodes =
        graph.nodes.stream()
            .filter(
                node ->
                    node.edges != null
                        && node.sleeper >= 0
                        && (node.obliged & Move.bit(node.sleeper)) == 0)
            .toList();
    return nodes.isEmpty()
        ? List.of()
        : new FairCycles(graph, edge -> edge.flags == 0, node -> node.obliged, 0, edge -> true)
            .among(nodes)
            .filter(cycle -> idle.add(cycle.start()))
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
                edge ->
                    violation.thread() < 0 || fairTo != EVERYONE || edge.flags == Graph.ENDS_CALL)
            .among(nodes)
            .iterator();
    long workEnd = stepper.target.work() + stepper.scenario.budget();
    for (int tries = 0;
        cycles.hasNext() && (tries < MOST_TRIES || stepper.target.work() < workEnd);
        tries++) {
      FairCycles.Cycle cycle = cycles.next();
      var witness = new Witness(stepper.scenario, cycle.start().path(), cycle.moves(), violation);
      if (!refuted.contains(cycle.start())
          && Repetition.confirms(stepper, witness, fairTo == EVERYONE)) {
        return witness;
      }
      if (violation.fault() == Fault.SPINS && refuted.add(cycle.start())) {
        latelyRefuted.add(witness);
      }
    }
    return null;
  }
}
