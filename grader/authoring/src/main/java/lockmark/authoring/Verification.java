package lockmark.authoring;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import lockmark.assignment.AdoptedCourse;
import lockmark.assignment.Assignment;
import lockmark.assignment.Sample;
import lockmark.handout.HandoutText;
import lockmark.pipeline.Grader;
import lockmark.pipeline.Options;
import lockmark.protocol.result.Stage;
import lockmark.protocol.result.Status;
import lockmark.report.Report;
import lockmark.report.Verdict;

/** Proves an assignment sound, by grading the solutions that come with it. */
public final class Verification {
  /** One thing that must hold. It gives what is wrong, if anything. */
  public record Claim(String name, Supplier<Optional<String>> test) {}

  private final Assignment assignment;
  private final Options options;
  private final Map<Assignment, Grader> graders = new ConcurrentHashMap<>();

  private final Consumer<Report> onReport;

  private Verification(Assignment assignment, Options options, Consumer<Report> onReport) {
    this.onReport = onReport;
    this.assignment = assignment;
    this.options = options.withHidden(true);
  }

  /** The claims, none of which has been tested yet. Any thread may test them. */
  public static List<Claim> claims(Assignment assignment, Options options) throws IOException {
    return claims(assignment, options, report -> {});
  }

  /** The same, with each report that a claim rests on shown to a listener. */
  public static List<Claim> claims(
      Assignment assignment, Options options, Consumer<Report> onReport) throws IOException {
    var verification = new Verification(assignment, options, onReport);
    List<Claim> claims = new ArrayList<>();
    for (Assignment part : assignment.parts()) {
      claims(part, options, onReport)
          .forEach(claim -> claims.add(new Claim(part.id() + ": " + claim.name(), claim.test())));
    }
    if (assignment.parts().isEmpty()) {
      Optional<AdoptedCourse> course = assignment.course();
      if (course.isEmpty() || Files.exists(assignment.reference())) {
        claims.add(new Claim("the reference gets full marks", verification::reference));
      }
      if (course.map(AdoptedCourse::starterCompiles).orElse(true)) {
        claims.add(new Claim("the starter compiles and fails", verification::starter));
      }
    }
    if (Files.isRegularFile(assignment.handout()) && HandoutText.of(assignment).isStale()) {
      claims.add(
          new Claim(
              "the handout agrees with the assignment",
              () -> Optional.of("run 'lockmark assignment handout' on it")));
    }
    for (Sample sample : Sample.of(assignment)) {
      String name = assignment.folder().relativize(sample.path()).toString();
      String outcome =
          sample.expected().isEmpty()
              ? " passes"
              : " fails with " + String.join(" or ", sample.expected());
      claims.add(new Claim(name + outcome, () -> verification.sample(sample)));
    }
    return claims;
  }

  private Report grade(Path submission) {
    Grader grader = graders.computeIfAbsent(assignment.forSolutionIn(submission), Grader::new);
    Report report = grader.grade(submission, options, stage -> {}).report();
    onReport.accept(report);
    return report;
  }

  private Optional<String> reference() {
    if (!Files.exists(assignment.reference()) || !Files.isRegularFile(assignment.handout())) {
      return Optional.of("the assignment needs a reference folder and a handout.md");
    }
    Report report = grade(assignment.reference());
    return unless(
        report.findings().isEmpty() && Objects.equals(report.score(), report.maxScore()), report);
  }

  private Optional<String> starter() {
    if (!Files.exists(assignment.starter())) {
      return Optional.of("the assignment needs a starter folder");
    }
    Report report = grade(assignment.starter());
    return unless(
        report.stage(Stage.COMPILE).status() == Status.PASSED && report.verdict() == Verdict.FAIL,
        report);
  }

  private Optional<String> sample(Sample sample) {
    Report report = grade(sample.path());
    if (sample.expected().isEmpty()) {
      return unless(report.verdict() == Verdict.PASS, report);
    }
    // A kind that the assignment has made a warning still counts as found.
    return unless(
        report.findings().stream()
            .anyMatch(finding -> sample.expected().contains(finding.kind().toString())),
        report);
  }

  private static Optional<String> unless(boolean holds, Report report) {
    Stream<String> found =
        report.findings().stream()
            .map(
                f ->
                    f.kind()
                        + (f.line() == null ? "" : " at " + f.file() + ":" + f.line())
                        + ": "
                        + f.message());
    Stream<String> undone =
        Stream.concat(
            report.stages().stream()
                .filter(Report.StageReport::leavesNoGrade)
                .map(stage -> stage.name() + ": " + stage.reason()),
            report.extras().stream()
                .filter(extra -> extra.status() == Status.INCONCLUSIVE)
                .map(extra -> extra.name() + ": " + extra.reason()));
    return holds
        ? Optional.empty()
        : Optional.of(
            Stream.concat(
                    Stream.of("the verdict is " + report.verdict()), Stream.concat(found, undone))
                .collect(joining("; ")));
  }
}
