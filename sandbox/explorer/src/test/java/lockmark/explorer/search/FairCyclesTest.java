package lockmark.explorer.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import lockmark.explorer.execution.Move;
import org.junit.jupiter.api.Test;

class FairCyclesTest {
  private static final int BOTH = 0b11;

  private final Graph graph = new Graph();

  private void edge(int from, int thread, int to) {
    Graph.Node source = graph.node(from);
    source.edges = new Graph.Edge(graph.node(to), Move.of(thread, 0, 0), 0, source.edges);
    source.obliged |= 1 << thread;
  }

  private List<String> cycles(int fairTo, int required) {
    return new FairCycles(
            graph, edge -> true, node -> node.obliged & fairTo, required, edge -> true)
        .among(graph.nodes)
        .map(cycle -> Move.write(cycle.moves()))
        .toList();
  }

  @Test
  void spinningWhileAnotherCouldMoveIsUnfair() {
    edge(1, 0, 1);
    edge(1, 1, 2);
    assertThat(cycles(BOTH, 0)).isEmpty();
    assertThat(cycles(0b01, 0)).containsExactly("0");
  }

  @Test
  void threadThatCanMoveOnlyNowAndThenMustStillMove() {
    edge(1, 0, 2);
    edge(2, 0, 1);
    edge(2, 1, 3);
    assertThat(cycles(BOTH, 0)).isEmpty();
  }

  @Test
  void findsFairCycleInsideUnfairComponent() {
    edge(1, 0, 2);
    edge(2, 0, 1);
    edge(2, 1, 3);
    edge(1, 0, 1);
    assertThat(cycles(BOTH, 0)).containsExactly("0");
    assertThat(cycles(BOTH, 0b10)).isEmpty();
  }

  @Test
  void tourMovesEveryThread() {
    edge(1, 0, 1);
    edge(1, 1, 1);
    assertThat(cycles(BOTH, 0)).singleElement().isIn("0 1", "1 0");
  }
}
