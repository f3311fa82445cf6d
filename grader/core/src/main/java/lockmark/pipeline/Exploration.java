package lockmark.pipeline;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import lockmark.assignment.Rubric;
import lockmark.entry.Entry;
import lockmark.entry.EntryPoints;
import lockmark.entry.Selection;
import lockmark.intake.Intake;
import lockmark.intake.SourceFile;
import lockmark.protocol.result.Details;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Stage;
import lockmark.protocol.result.StageResult;
import lockmark.protocol.result.Status;
import org.jspecify.annotations.Nullable;

/** Takes a program or its JUnit tests through the explorer, with no assignment. */
public final class Exploration {
  /** What stands in a report in place of an assignment's id. */
  public static final String NAME = "explore";

  public static final long USUAL_BUDGET = 200_000;

  private static final Rubric RUBRIC =
      new Rubric(Map.of(Stage.EXPLORE, 100.0), Map.of(), Map.of(), Map.of());

  private final Selection selection;
  private final long budget;
  private final Options options;
  private final Consumer<String> progress;
  private final Scorecard scorecard = new Scorecard(RUBRIC);
  private List<SourceFile> sources = List.of();
  private @Nullable EntryPoints points;

  /**
   * @param budget the steps that may be spent on the main, or on each case of each test
   * @param progress told now and then what is being done
   */
  public Exploration(Selection selection, long budget, Options options, Consumer<String> progress) {
    this.selection = selection;
    this.budget = budget;
    this.options = options;
    this.progress = progress;
  }

  public Graded run(Path path) {
    try (var sandbox =
        new LazySandbox(false, options, () -> EntrySearch.job(requireNonNull(points), false))) {
      sandbox.start();
      stage(
          Stage.INTAKE,
          () -> {
            sources = Intake.read(path);
            return StageResult.of();
          });
      stage(
          Stage.COMPILE,
          () -> {
            progress.accept("compiling");
            points = EntryPoints.find(sources, selection);
            return StageResult.of();
          });
      var search = new EntrySearch(sandbox, budget, progress);
      stage(
          Stage.EXPLORE, () -> RacyFields.locate(explore(search, requireNonNull(points)), sources));
      for (Stage other : List.of(Stage.STATIC, Stage.FUNCTIONAL, Stage.STRESS, Stage.CONTENTION)) {
        scorecard.record(other, StageResult.skipped("it needs an assignment"), 0);
      }
      return new Graded(
          scorecard.report(NAME, options.isolation().get(), null, search.output()), sources);
    }
  }

  private void stage(Stage stage, StageWork work) {
    if (scorecard.isOpen()) {
      work.record(scorecard, stage);
    }
  }

  private StageResult explore(EntrySearch search, EntryPoints found) {
    List<Entry> entries = found.entries();
    if (options.replays().isEmpty()) {
      entries.forEach(entry -> search.explore(entry, entries.size()));
    } else {
      options.replays().forEach(schedule -> search.replay(schedule, entries));
    }
    boolean isMain = entries.get(0).kind() == Entry.Kind.MAIN;
    var details =
        new Details.Exploration(
            search.coverage,
            List.of(),
            List.copyOf(search.notes),
            null,
            new Details.Run(isMain ? entries.get(0).selector() : null, selection.arguments()),
            null);
    List<Finding> findings =
        Stream.concat(search.findings.stream(), found.compileErrors().stream()).toList();
    List<String> unknown =
        search.coverage.stream()
            .filter(one -> one.status() == Status.INCONCLUSIVE)
            .map(Details.Coverage::name)
            .toList();
    boolean ran = search.coverage.stream().anyMatch(one -> one.status() != Status.SKIPPED);
    if (findings.stream().anyMatch(Finding::fails) || (unknown.isEmpty() && ran)) {
      return StageResult.of(findings, details);
    }
    String reason =
        !ran
            ? "no test was run"
            : unknown.size() == 1
                ? unknown.get(0) + " could not be explored"
                : unknown.size() + " tests could not be explored";
    return new StageResult(Status.INCONCLUSIVE, reason, findings, details);
  }
}
