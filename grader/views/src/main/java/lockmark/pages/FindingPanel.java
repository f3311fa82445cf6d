package lockmark.pages;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import lockmark.intake.SourceFile;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Kind;
import lockmark.protocol.result.TraceStep;
import lockmark.protocol.result.Window;
import org.jspecify.annotations.Nullable;

/**
 * A finding, with the source and the history that are drawn beside its schedule.
 *
 * @param history the calls of a history that is not linearizable; otherwise none
 */
public record FindingPanel(Finding finding, List<Listing> listings, List<Span> history) {
  private static final int CONTEXT_OF_A_LINE = 4;
  private static final int CONTEXT_OF_A_SCHEDULE = 40;
  private static final int LONGEST_LINE = 300;
  private static final int WIDTH = 620;

  /** Consecutive lines of one file. */
  public record Listing(String file, int firstLine, List<String> lines) {}

  /** One call on the timeline; {@code row} counts the threads that take part. */
  public record Span(int row, int thread, int x, int width, String label, boolean unexplained) {}

  static FindingPanel of(Finding finding, List<SourceFile> sources) {
    Map<String, TreeSet<Integer>> used = new LinkedHashMap<>();
    List<TraceStep> steps = TraceStep.unfold(finding.trace());
    List<Window.Lines> window = finding.window() == null ? List.of() : finding.window().lines();
    Stream.of(
            Stream.of(new TraceStep(0, finding.file(), finding.line(), "")),
            window.stream().map(line -> new TraceStep(0, line.file(), line.first(), "")),
            steps.stream())
        .flatMap(places -> places)
        .forEach(
            step -> {
              if (step.file() != null && step.line() != null) {
                used.computeIfAbsent(step.file(), file -> new TreeSet<>()).add(step.line());
              }
            });
    int context = finding.trace().isEmpty() ? CONTEXT_OF_A_LINE : CONTEXT_OF_A_SCHEDULE;
    List<Listing> listings = new ArrayList<>();
    used.forEach(
        (file, numbers) ->
            sources.stream()
                .filter(source -> source.path().equals(file))
                .findFirst()
                .ifPresent(
                    source -> {
                      int first = Math.max(1, numbers.first() - context);
                      List<String> lines =
                          source
                              .text()
                              .lines()
                              .limit((long) numbers.last() + context)
                              .skip(first - 1L)
                              .map(line -> line.substring(0, Math.min(line.length(), LONGEST_LINE)))
                              .toList();
                      listings.add(new Listing(file, first, lines));
                    }));
    return new FindingPanel(
        finding, listings, finding.kind() == Kind.NOT_LINEARIZABLE ? history(steps) : List.of());
  }

  /** The threads that have a column, in order. */
  public static List<Integer> threads(List<TraceStep> trace) {
    return trace.stream().map(TraceStep::thread).distinct().sorted().toList();
  }

  /** The classes of a line of a listing. */
  public @Nullable String marks(String file, int line) {
    boolean current = file.equals(finding.file()) && Objects.equals(finding.line(), line);
    boolean inWindow =
        finding.window() != null
            && finding.window().lines().stream().anyMatch(span -> span.hold(file, line));
    return current ? (inWindow ? "current window" : "current") : inWindow ? "window" : null;
  }

  public int rows() {
    return history.stream().mapToInt(Span::row).max().orElse(0) + 1;
  }

  private static List<Span> history(List<TraceStep> trace) {
    List<TraceStep> edges = trace.stream().filter(step -> step.edge() != null).toList();
    List<Integer> threads = threads(edges);
    // A whole call takes two ticks, like a start and an end.
    int ticks = edges.stream().mapToInt(step -> step.edge() == TraceStep.Edge.WHOLE ? 2 : 1).sum();
    int tick = WIDTH / Math.max(1, ticks);
    Map<Integer, Span> open = new TreeMap<>();
    List<Span> spans = new ArrayList<>();
    int x = 0;
    for (int i = 0; i < edges.size(); i++) {
      TraceStep step = edges.get(i);
      Span begun = open.remove(step.thread());
      int start = begun != null ? begun.x() : x;
      x += step.edge() == TraceStep.Edge.WHOLE ? 2 * tick : tick;
      String label =
          step.event()
              .replaceFirst("^(calls|afterwards:) ", "")
              .replace(" returns ", " -> ")
              .replace(" returns", "");
      boolean starts = step.edge() == TraceStep.Edge.CALL;
      var span =
          new Span(
              threads.indexOf(step.thread()),
              step.thread(),
              start,
              (starts ? WIDTH : x - 4) - start,
              label,
              !starts && i == edges.size() - 1);
      if (starts) {
        open.put(step.thread(), span);
      } else {
        spans.add(span);
      }
    }
    spans.addAll(open.values());
    return spans;
  }
}
