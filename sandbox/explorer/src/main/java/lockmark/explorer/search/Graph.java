package lockmark.explorer.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lockmark.explorer.execution.Execution;
import lockmark.explorer.execution.LongMap;
import lockmark.explorer.execution.Move;
import org.jspecify.annotations.Nullable;

/**
 * The states that a search has met and the moves between them. It holds no executions, only
 * numbers.
 */
final class Graph {
  /** An edge on which a call ends. */
  static final int ENDS_CALL = 1;

  /** An edge that must be in no cycle: a spurious event, or a whole spin taken at once. */
  static final int IRREGULAR = 2;

  /** One state. Its edges are known once it has been expanded. */
  static final class Node {
    final int number;
    @Nullable Node parent;
    long move;
    int cost = Integer.MAX_VALUE;

    /**
     * Until it is expanded: the execution, who moved last, and the node at which that thread took
     * over.
     */
    @Nullable Execution execution;

    int last = -1;
    int runStart;

    /** How many moves in a row that thread has made within one call. */
    int runLength;

    /** A bit for each actor that a fair scheduler must let move if this state keeps coming back. */
    long obliged;

    /** The thread whose timer is the next to run out, if it cannot move otherwise; or -1. */
    int sleeper = -1;

    /** A bit for each thread that is in a call which the check is about. */
    int watched;

    /** Whether the pending calls are right to wait. */
    boolean excused;

    @Nullable Edge edges;

    Node(int number) {
      this.number = number;
    }

    /** Whether some path to it is known. */
    boolean isReached() {
      return cost != Integer.MAX_VALUE;
    }

    /** Those obliged, and the sleeper, since time does not stand still either. */
    long obligedInTime() {
      return sleeper < 0 ? obliged : obliged | Move.bit(sleeper);
    }

    List<Long> path() {
      List<Long> moves = new ArrayList<>();
      for (Node node = this; node.parent != null; node = node.parent) {
        moves.add(node.move);
      }
      Collections.reverse(moves);
      return moves;
    }
  }

  /** A move, in the list of those from one node. */
  static final class Edge {
    final Node target;
    final long move;
    final int flags;
    final @Nullable Edge next;

    Edge(Node target, long move, int flags, @Nullable Edge next) {
      this.target = target;
      this.move = move;
      this.flags = flags;
      this.next = next;
    }

    long actorBit() {
      return Move.bit(move);
    }
  }

  final List<Node> nodes = new ArrayList<>();
  private final LongMap<Node> byFingerprint = new LongMap<>();

  private final LongMap<Node> byShape = new LongMap<>();

  @Nullable Node find(long fingerprint) {
    return byFingerprint.get(fingerprint);
  }

  /** A node whose state has that fingerprint under symmetry. */
  @Nullable Node findAlike(long shape) {
    return byShape.get(shape);
  }

  /** A new node, which also has that fingerprint under symmetry. */
  Node node(long fingerprint, long shape) {
    Node node = node(fingerprint);
    return byShape.get(shape) == null ? byShape.put(shape, node) : node;
  }

  /** The node with that fingerprint, which is made if it is new. */
  Node node(long fingerprint) {
    Node node = byFingerprint.get(fingerprint);
    if (node == null) {
      node = byFingerprint.put(fingerprint, new Node(nodes.size()));
      nodes.add(node);
    }
    return node;
  }

  /**
   * The states from which the thread could end its call if it alone moved. One that was never
   * expanded counts, since nothing speaks against it.
   */
  Set<Node> finishingAlone(int thread) {
    Map<Node, List<Node>> sources = new HashMap<>();
    Deque<Node> open = new ArrayDeque<>();
    for (Node node : nodes) {
      boolean ends = node.edges == null;
      for (Edge edge = node.edges; edge != null; edge = edge.next) {
        if (Move.thread(edge.move) == thread) {
          ends |= (edge.flags & ENDS_CALL) != 0;
          sources.computeIfAbsent(edge.target, target -> new ArrayList<>()).add(node);
        }
      }
      if (ends) {
        open.add(node);
      }
    }
    Set<Node> found = new HashSet<>(open);
    while (!open.isEmpty()) {
      sources.getOrDefault(open.remove(), List.of()).stream().filter(found::add).forEach(open::add);
    }
    return found;
  }
}
