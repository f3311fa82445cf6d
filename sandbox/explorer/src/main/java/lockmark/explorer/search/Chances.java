package lockmark.explorer.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lockmark.explorer.drive.Move;
import lockmark.explorer.search.Graph.Edge;
import lockmark.explorer.search.Graph.Node;

/** Finds the states from which a thread could finish its call if it alone moved. */
final class Chances {
  private Chances() {}

  /** A state that was never expanded counts as one, since nothing speaks against it. */
  static Set<Node> of(Graph graph, int thread) {
    Map<Node, List<Node>> sources = new HashMap<>();
    Deque<Node> open = new ArrayDeque<>();
    for (Node node : graph.nodes) {
      boolean ends = node.edges == null;
      for (Edge edge = node.edges; edge != null; edge = edge.next) {
        if (Move.thread(edge.move) == thread) {
          ends |= (edge.flags & Graph.ENDS_CALL) != 0;
          sources.computeIfAbsent(edge.target, target -> new ArrayList<>()).add(node);
        }
      }
      if (ends) {
        open.add(node);
      }
    }
    Set<Node> chances = new HashSet<>(open);
    while (!open.isEmpty()) {
      sources.getOrDefault(open.remove(), List.of()).stream()
          .filter(chances::add)
          .forEach(open::add);
    }
    return chances;
  }
}
