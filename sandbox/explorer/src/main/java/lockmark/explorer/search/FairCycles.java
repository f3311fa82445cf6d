package lockmark.explorer.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import lockmark.explorer.search.Graph.Edge;
import lockmark.explorer.search.Graph.Node;

/**
 * Finds cycles that are strongly fair, after Emerson and Lei: whoever could move somewhere on the
 * cycle does move on it. Where a component has an actor that could move and never does, the states
 * that offer it the move are taken out, and what is left is looked at again.
 */
final class FairCycles {
  /** A cycle, and where it starts. */
  record Cycle(Node start, List<Long> moves) {}

  private final Predicate<Edge> usable;
  private final ToLongFunction<Node> obliged;
  private final long required;
  private final Predicate<Edge> fulfils;
  private final Components components;

  /**
   * @param obliged for a state, a bit for each actor that must move if the cycle passes through it
   * @param required a bit for each actor that must move on it in any case
   * @param fulfils the moves that count for that
   */
  FairCycles(
      Graph graph,
      Predicate<Edge> usable,
      ToLongFunction<Node> obliged,
      long required,
      Predicate<Edge> fulfils) {
    this.fulfils = fulfils;
    this.usable = usable;
    this.obliged = obliged;
    this.required = required;
    components = new Components(graph.nodes.size(), usable);
  }

  /** One cycle from each fair component, those nearest to the start first. */
  Stream<Cycle> among(List<Node> nodes) {
    List<Set<Node>> fair = new ArrayList<>();
    Deque<List<Node>> open = new ArrayDeque<>(components.within(nodes));
    while (!open.isEmpty()) {
      List<Node> component = open.pop();
      Set<Node> members = new HashSet<>(component);
      long moving = 0;
      long fulfilled = 0;
      for (Node node : component) {
        for (Edge edge = node.edges; edge != null; edge = edge.next) {
          if (members.contains(edge.target) && usable.test(edge)) {
            moving |= edge.actorBit();
            fulfilled |= fulfils.test(edge) ? edge.actorBit() : 0;
          }
        }
      }
      long neglected = ~moving;
      List<Node> rest =
          component.stream().filter(node -> (obliged.applyAsLong(node) & neglected) == 0).toList();
      if ((fulfilled & required) == required && rest.size() == component.size()) {
        fair.add(members);
      } else if ((fulfilled & required) == required && !rest.isEmpty()) {
        open.addAll(components.within(rest));
      }
    }
    Comparator<Node> nearest =
        Comparator.<Node>comparingInt(node -> node.cost).thenComparingInt(node -> node.number);
    return fair.stream()
        .map(members -> Map.entry(Collections.min(members, nearest), members))
        .sorted(Map.Entry.comparingByKey(nearest))
        .map(entry -> tour(entry.getKey(), entry.getValue()));
  }

  /** Walks from the start until every actor that it has met on the way has moved, and then back. */
  private Cycle tour(Node start, Set<Node> members) {
    List<Long> moves = new ArrayList<>();
    long owed = required | obliged.applyAsLong(start);
    long moved = 0;
    Node at = start;
    while (moves.isEmpty() || at != start || (owed & ~moved) != 0) {
      long wanted = owed & ~moved;
      for (Edge edge :
          shortestWay(
              at, members, e -> wanted == 0 ? e.target == start : (settled(e) & wanted) != 0)) {
        moves.add(edge.move);
        moved |= settled(edge);
        at = edge.target;
        owed |= obliged.applyAsLong(at);
      }
    }
    return new Cycle(start, moves);
  }

  /** The bit of the actor whose debt to the cycle the move pays, if any. */
  private long settled(Edge edge) {
    return fulfils.test(edge) ? edge.actorBit() : edge.actorBit() & ~required;
  }

  private Deque<Edge> shortestWay(Node from, Set<Node> members, Predicate<Edge> last) {
    Map<Node, Map.Entry<Node, Edge>> reachedBy = new HashMap<>();
    Deque<Node> open = new ArrayDeque<>(List.of(from));
    while (true) {
      Node node = open.removeFirst();
      for (Edge edge = node.edges; edge != null; edge = edge.next) {
        if (!members.contains(edge.target) || !usable.test(edge)) {
          continue;
        } else if (last.test(edge)) {
          Deque<Edge> way = new ArrayDeque<>(List.of(edge));
          for (var step = reachedBy.get(node); step != null; step = reachedBy.get(step.getKey())) {
            way.push(step.getValue());
          }
          return way;
        }
        if (edge.target != from
            && reachedBy.putIfAbsent(edge.target, Map.entry(node, edge)) == null) {
          open.addLast(edge.target);
        }
      }
    }
  }
}
