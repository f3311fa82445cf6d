package lockmark.pages;

import java.util.List;
import lockmark.protocol.result.Details;

/** A task graph, laid out: a lane for each thread, with time running to the right. */
public record TaskPicture(
    String caption, List<Integer> threads, List<Bar> bars, List<Arrow> arrows) {
  public static final int LANE = 16;
  private static final int MOST_LANES = 40;
  private static final int LEFT = 70;
  private static final int WIDTH = 620;

  /** A stretch in which a thread runs. */
  public record Bar(double x, int y, double width) {}

  /** One thread starts or frees another. */
  public record Arrow(double x, int from, int to) {}

  public static TaskPicture of(Details.TaskGraph graph) {
    List<Integer> threads = graph.threads().stream().limit(MOST_LANES).toList();
    double scale = (double) WIDTH / Math.max(1, graph.span());
    int more = graph.threads().size() - threads.size();
    return new TaskPicture(
        graph.summary() + (more == 0 ? "" : " " + more + " more threads are not drawn."),
        threads,
        graph.stretches().stream()
            .filter(stretch -> threads.contains(stretch.thread()))
            .map(
                stretch ->
                    new Bar(
                        rounded(LEFT + stretch.from() * scale),
                        threads.indexOf(stretch.thread()) * LANE + 3,
                        rounded(Math.max(0.5, (stretch.to() - stretch.from()) * scale))))
            .toList(),
        graph.links().stream()
            .filter(link -> threads.contains(link.from()) && threads.contains(link.to()))
            .map(
                link ->
                    new Arrow(
                        rounded(LEFT + link.time() * scale),
                        threads.indexOf(link.from()) * LANE + LANE / 2,
                        threads.indexOf(link.to()) * LANE + LANE / 2))
            .toList());
  }

  private static double rounded(double pixels) {
    return Math.round(10 * pixels) / 10.0;
  }
}
