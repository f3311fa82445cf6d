package lockmark.report;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import lockmark.launcher.Isolation;
import lockmark.protocol.result.Details;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Kind;
import lockmark.protocol.result.Repair;
import lockmark.protocol.result.Stage;
import lockmark.protocol.result.Status;
import org.jspecify.annotations.Nullable;

/**
 * The result of grading one submission. {@code docs/schemas/report.schema.json} describes each
 * field.
 *
 * @param score null if the verdict is {@code error}
 * @param cappedBy the kind of finding that held the score below the sum of the stages' points
 * @param extras the instructor's own tests and scenarios
 * @param findings those of the stages, and then those of the extras
 * @param output the start of what the submission printed
 * @param notChecked what the handout asks for and only a person can judge
 * @param parts for a hand-in of several parts, the report of each; see {@link PartReports}
 */
public record Report(
    int schemaVersion,
    String assignment,
    Verdict verdict,
    @Nullable Double score,
    double maxScore,
    @Nullable Kind cappedBy,
    Isolation isolation,
    @Nullable Binding binding,
    List<StageReport> stages,
    List<ExtraReport> extras,
    List<Finding> findings,
    @Nullable String output,
    List<String> notChecked,
    List<Report> parts) {

  /** A stored report may leave out these lists. */
  public Report {
    notChecked = Objects.requireNonNullElse(notChecked, List.of());
    parts = Objects.requireNonNullElse(parts, List.of());
  }

  public static final int SCHEMA_VERSION = 1;

  /** The grade rests on these. The others can only add to what they found. */
  private static final Set<Stage> ESSENTIAL =
      EnumSet.complementOf(EnumSet.of(Stage.STRESS, Stage.CONTENTION));

  /** Which class, constructor and methods were graded. */
  public record Binding(
      String className, String constructor, Map<String, String> methods, List<String> files) {}

  /** One stage. */
  public record StageReport(
      Stage name,
      Status status,
      long millis,
      @Nullable String reason,
      double points,
      double maxPoints,
      @Nullable Details details) {

    /** Whether the grade needs this stage, and it could not do its work. */
    public boolean leavesNoGrade() {
      return status == Status.INCONCLUSIVE && ESSENTIAL.contains(name);
    }
  }

  /** One of the instructor's own tests or scenarios. */
  public record ExtraReport(
      String name,
      boolean hidden,
      Status status,
      @Nullable String reason,
      double points,
      double maxPoints,
      List<Finding> findings) {}

  /**
   * Works out the verdict and the score.
   *
   * @param findings the stages' alone
   * @param cap the kind that limits the stages' points, and that limit
   */
  public static Report of(
      String assignment,
      Isolation isolation,
      @Nullable Binding binding,
      List<StageReport> stages,
      List<Finding> findings,
      Map.@Nullable Entry<Kind, Double> cap,
      @Nullable String output) {
    double points =
        cap != null ? cap.getValue() : stages.stream().mapToDouble(StageReport::points).sum();
    boolean broken = stages.stream().anyMatch(StageReport::leavesNoGrade);
    Verdict verdict =
        findings.stream().anyMatch(Finding::fails)
            ? Verdict.FAIL
            : broken ? Verdict.ERROR : Verdict.PASS;
    double most = stages.stream().mapToDouble(StageReport::maxPoints).sum();
    return new Report(
        SCHEMA_VERSION,
        assignment,
        verdict,
        verdict == Verdict.ERROR ? null : round(points),
        round(most),
        cap == null ? null : cap.getKey(),
        isolation,
        binding,
        stages,
        List.of(),
        findings,
        output,
        List.of(),
        List.of());
  }

  /**
   * This report with one more extra. One that could not be run leaves no grade, as its points are
   * unknown.
   */
  public Report plus(ExtraReport extra) {
    boolean unknown = verdict == Verdict.ERROR || extra.status() == Status.INCONCLUSIVE;
    Verdict combined =
        unknown ? Verdict.ERROR : extra.status() == Status.FAILED ? Verdict.FAIL : verdict;
    return new Report(
        schemaVersion,
        assignment,
        combined,
        score == null || unknown ? null : round(score + extra.points()),
        round(maxScore + extra.maxPoints()),
        cappedBy,
        isolation,
        binding,
        stages,
        Stream.concat(extras.stream(), Stream.of(extra)).toList(),
        Stream.concat(findings.stream(), extra.findings().stream()).toList(),
        output,
        notChecked,
        parts);
  }

  /** The report as a student may see it: as if the assignment had nothing hidden. */
  public Report withoutHidden() {
    if (!parts.isEmpty()) {
      return PartReports.combine(assignment, parts.stream().map(Report::withoutHidden).toList());
    }
    Optional<Repair> repair = repair();
    if (repair.isPresent()) {
      Finding mended =
          findings.stream().filter(finding -> finding.repair() != null).findFirst().orElseThrow();
      Report visible =
          replace(mended, mended.withRepair(null), -repair.get().points()).withoutHidden();
      return repair.get().hidden()
          ? visible
          : visible.withRepair(mended.withRepair(null), repair.get());
    } else if (extras.stream().noneMatch(ExtraReport::hidden)) {
      return this;
    }
    double ofExtras = extras.stream().mapToDouble(ExtraReport::points).sum();
    Map.Entry<Kind, Double> cap =
        cappedBy == null ? null : Map.entry(cappedBy, score == null ? 0 : score - ofExtras);
    Report visible =
        of(assignment, isolation, binding, stages, stageFindings(), cap, output)
            .withNotChecked(notChecked);
    for (ExtraReport extra : extras) {
      visible = extra.hidden() ? visible : visible.plus(extra);
    }
    return visible;
  }

  /** This report without a repair that is for the instructor alone. Its points stay. */
  public Report withoutHiddenRepair() {
    if (!parts.isEmpty()) {
      return PartReports.combine(
          assignment, parts.stream().map(Report::withoutHiddenRepair).toList());
    }
    return findings.stream()
        .filter(finding -> finding.repair() != null && finding.repair().hidden())
        .findFirst()
        .map(mended -> replace(mended, mended.withRepair(null), 0))
        .orElse(this);
  }

  /** The verified repair, which at most one finding has; of several parts, the first. */
  public Optional<Repair> repair() {
    return findings.stream().map(Finding::repair).filter(Objects::nonNull).findFirst();
  }

  /** This report with a repair for that finding, and with its points. */
  public Report withRepair(Finding mended, Repair repair) {
    return replace(mended, mended.withRepair(repair), repair.points());
  }

  public Report withNotChecked(List<String> sentences) {
    return new Report(
        schemaVersion,
        assignment,
        verdict,
        score,
        maxScore,
        cappedBy,
        isolation,
        binding,
        stages,
        extras,
        findings,
        output,
        sentences,
        parts);
  }

  /** This report with other words for one finding. */
  public Report withFinding(Finding old, Finding reworded) {
    return replace(old, reworded, 0);
  }

  private Report replace(Finding old, Finding changed, double points) {
    UnaryOperator<List<Finding>> edit =
        list -> list.stream().map(finding -> finding.equals(old) ? changed : finding).toList();
    return new Report(
        schemaVersion,
        assignment,
        verdict,
        score == null ? null : round(score + points),
        maxScore,
        cappedBy,
        isolation,
        binding,
        stages,
        extras.stream()
            .map(
                e ->
                    new ExtraReport(
                        e.name(),
                        e.hidden(),
                        e.status(),
                        e.reason(),
                        e.points(),
                        e.maxPoints(),
                        edit.apply(e.findings())))
            .toList(),
        edit.apply(findings),
        output,
        notChecked,
        parts);
  }

  /** The findings that are no extra's. */
  public List<Finding> stageFindings() {
    return findings.subList(
        0, findings.size() - extras.stream().mapToInt(extra -> extra.findings().size()).sum());
  }

  /** The graded lines that no run executed. They cost nothing. */
  public List<Details.Line> unreached() {
    return eachPart().stream()
        .flatMap(part -> part.stages.stream())
        .map(StageReport::details)
        .flatMap(
            details ->
                details instanceof Details.Exploration explored && explored.unreached() != null
                    ? explored.unreached().stream()
                    : Stream.empty())
        .distinct()
        .toList();
  }

  /** The reports of its parts, or itself if it has none. */
  public List<Report> eachPart() {
    return parts.isEmpty() ? List.of(this) : parts;
  }

  /** Whether no part has a class to grade. One that only lacks a method is graded. */
  public boolean hasNothingToGrade() {
    return eachPart().stream()
        .allMatch(
            part ->
                part.findings.stream()
                    .anyMatch(
                        f -> f.kind() == Kind.INVALID_SUBMISSION && f.stage() != Stage.FUNCTIONAL));
  }

  public StageReport stage(Stage name) {
    return stages.stream().filter(stage -> stage.name() == name).findFirst().orElseThrow();
  }

  /** Points to two decimals. */
  public static double round(double points) {
    return Math.round(points * 100) / 100.0;
  }
}
