package lockmark.explorer.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import lockmark.explorer.search.Graph.Edge;
import lockmark.explorer.search.Graph.Node;
import org.jspecify.annotations.Nullable;

/** Tarjan's strongly connected components, without recursion, on a part of a graph. */
final class Components {
  private final int[] index;
  private final int[] low;
  private final boolean[] open;
  private final @Nullable Edge[] next;
  private final Predicate<Edge> usable;

  Components(int nodes, Predicate<Edge> usable) {
    index = new int[nodes];
    low = new int[nodes];
    open = new boolean[nodes];
    next = new Edge[nodes];
    this.usable = usable;
    Arrays.fill(index, -1);
  }

  /** Those components among the nodes that hold a cycle. */
  List<List<Node>> within(List<Node> nodes) {
    List<List<Node>> found = new ArrayList<>();
    nodes.forEach(node -> index[node.number] = 0); // 0: in this part and unvisited; -1: outside it
    Deque<Node> members = new ArrayDeque<>();
    Deque<Node> path = new ArrayDeque<>();
    int count = 0;
    for (Node root : nodes) {
      if (index[root.number] == 0) {
        visit(root, ++count, members, path);
      }
      while (!path.isEmpty()) {
        int at = path.element().number;
        Edge edge = next[at];
        if (edge == null) {
          retreat(path, members, found);
          continue;
        }
        next[at] = edge.next;
        int target = edge.target.number;
        if (index[target] == 0 && usable.test(edge)) {
          visit(edge.target, ++count, members, path);
        } else if (open[target] && usable.test(edge)) {
          low[at] = Math.min(low[at], index[target]);
        }
      }
    }
    nodes.forEach(node -> index[node.number] = -1);
    return found;
  }

  private void visit(Node node, int number, Deque<Node> members, Deque<Node> path) {
    index[node.number] = number;
    low[node.number] = number;
    open[node.number] = true;
    next[node.number] = node.edges;
    members.push(node);
    path.push(node);
  }

  private void retreat(Deque<Node> path, Deque<Node> members, List<List<Node>> found) {
    Node node = path.pop();
    if (!path.isEmpty()) {
      low[path.element().number] = Math.min(low[path.element().number], low[node.number]);
    }
    if (low[node.number] == index[node.number]) {
      List<Node> component = new ArrayList<>(1);
      while (open[node.number]) {
        open[members.element().number] = false;
        component.add(members.pop());
      }
      if (component.size() > 1 || loopsOnItself(node)) {
        found.add(component);
      }
    }
  }

  private boolean loopsOnItself(Node node) {
    for (Edge edge = node.edges; edge != null; edge = edge.next) {
      if (edge.target == node && usable.test(edge)) {
        return true;
      }
    }
    return false;
  }
}
