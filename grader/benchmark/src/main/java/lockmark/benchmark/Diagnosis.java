package lockmark.benchmark;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lockmark.intake.SourceFile;
import lockmark.mutation.Mutants;
import lockmark.pipeline.Graded;
import lockmark.pipeline.Grader;
import lockmark.pipeline.Options;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Repair;
import lockmark.protocol.result.Window;
import org.jspecify.annotations.Nullable;

/**
 * What the instructor's report on a killed mutant says of its slip.
 *
 * @param distance in lines, from the slip to the nearest line of an error or of its window
 * @param repairDistance the same, to the repair's line
 * @param breadth the share of the lines in the file's methods at which a slip would have counted as
 *     located
 */
record Diagnosis(@Nullable Repair repair, int distance, int repairDistance, double breadth) {
  static final int NEAR = 2;

  /** A mutant is printed with four spaces for each level. */
  private static final String IN_A_METHOD = " {8}.*\\w.*";

  /**
   * Grades the mutant as a submission, so that the search for a repair knows nothing else of it.
   */
  static Diagnosis of(Grader grader, List<SourceFile> mutant, Mutants.ChangedLines slip) {
    Options options = Options.of(true, null).withHidden(true);
    return of(grader.addRepair(grader.grade(() -> mutant, options, stage -> {}), options), slip);
  }

  static Diagnosis of(Graded graded, Mutants.ChangedLines slip) {
    List<Window.Lines> named =
        graded.report().findings().stream()
            .filter(Finding::fails)
            .flatMap(Diagnosis::linesOf)
            .toList();
    Repair repair = graded.report().repair().orElse(null);
    List<String> lines =
        graded.sources().stream()
            .filter(source -> source.path().equals(slip.file()))
            .flatMap(source -> source.text().lines())
            .toList();
    return new Diagnosis(
        repair,
        distance(slip, named),
        repair == null
            ? Integer.MAX_VALUE
            : slip.distanceTo(Window.Lines.of(repair.file(), repair.line())),
        IntStream.rangeClosed(1, lines.size())
            .filter(line -> lines.get(line - 1).matches(IN_A_METHOD))
            .mapToDouble(
                line ->
                    distance(new Mutants.ChangedLines(slip.file(), line, line), named) <= NEAR
                        ? 1
                        : 0)
            .average()
            .orElse(0));
  }

  private static int distance(Mutants.ChangedLines slip, List<Window.Lines> named) {
    return named.stream().mapToInt(slip::distanceTo).min().orElse(Integer.MAX_VALUE);
  }

  boolean isNearWithRepair() {
    return isNear() || repairDistance <= NEAR;
  }

  private static Stream<Window.Lines> linesOf(Finding finding) {
    return Stream.concat(
        finding.file() == null || finding.line() == null
            ? Stream.empty()
            : Stream.of(Window.Lines.of(finding.file(), finding.line())),
        finding.window() == null ? Stream.empty() : finding.window().lines().stream());
  }

  boolean isRepaired() {
    return repair != null;
  }

  boolean isNear() {
    return distance <= NEAR;
  }

  @Override
  public String toString() {
    return (distance == Integer.MAX_VALUE ? "no line" : distance + " lines off")
        + "\t"
        + (repair == null ? "no repair" : repair.edit());
  }
}
