package lockmark.explorer.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The states that wait to be expanded, the cheapest first. */
final class Frontier {
  private final List<ArrayDeque<Graph.Node>> byCost = new ArrayList<>();
  private final boolean breadthFirst;
  private final boolean earlierFirst;
  private int cheapest;

  /**
   * Within one cost the order is depth first, which keeps few executions waiting. A scenario
   * without end needs breadth.
   *
   * @param earlierFirst whether, of two preemptions, the earlier is tried first, since it leaves
   *     the others more to do meanwhile
   */
  Frontier(boolean breadthFirst, boolean earlierFirst) {
    this.breadthFirst = breadthFirst;
    this.earlierFirst = earlierFirst && !breadthFirst;
  }

  /** Every state that costs less than this has been taken. */
  int cheapest() {
    return cheapest;
  }

  void add(Graph.Node node, int cost) {
    node.cost = cost;
    cheapest = Math.min(cheapest, cost);
    while (byCost.size() <= cost) {
      byCost.add(new ArrayDeque<>());
    }
    if (cost > cheapest && earlierFirst) {
      byCost.get(cost).addFirst(node);
    } else {
      byCost.get(cost).addLast(node);
    }
  }

  Graph.@Nullable Node take() {
    while (cheapest < byCost.size()) {
      ArrayDeque<Graph.Node> bucket = byCost.get(cheapest);
      Graph.Node node = breadthFirst ? bucket.pollFirst() : bucket.pollLast();
      if (node == null) {
        cheapest++;
      } else if (node.execution != null) {
        return node;
      }
    }
    return null;
  }
}
