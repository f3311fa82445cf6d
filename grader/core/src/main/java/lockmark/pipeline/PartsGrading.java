package lockmark.pipeline;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import lockmark.assignment.Assignment;
import lockmark.intake.Rejection;
import lockmark.intake.SourceFile;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Kind;
import lockmark.protocol.result.Stage;
import lockmark.report.PartReports;
import lockmark.report.Report;

/** Grades each part of a hand-in by itself, so that a fault in one costs the others nothing. */
final class PartsGrading {
  private final Assignment whole;
  private final List<Grader> graders;
  private final Options options;
  private final Consumer<Stage> onStage;
  private final List<Report> reports = new ArrayList<>();
  private List<SourceFile> sources = List.of();

  /** There is a grader for each part, in their order. */
  PartsGrading(Assignment whole, List<Grader> graders, Options options, Consumer<Stage> onStage) {
    this.whole = whole;
    this.graders = graders;
    this.options = options;
    this.onStage = onStage;
  }

  Graded run(HandIn submission) {
    HandIn readOnce = () -> sources.isEmpty() ? submission.read() : sources;
    for (int part = 0; part < graders.size(); part++) {
      Graded graded = graders.get(part).grade(readOnce, optionsFor(part), onStage);
      reports.add(graded.report());
      sources = graded.sources();
    }
    List<Report> counted = IntStream.range(0, graders.size()).mapToObj(this::counted).toList();
    return new Graded(PartReports.combine(whole.id(), counted), sources);
  }

  /** See {@link Grader#addRepair}. */
  Graded addRepairs(Graded graded) {
    for (int part = 0; part < graders.size(); part++) {
      var own = new Graded(graded.report().parts().get(part), graded.sources());
      reports.add(graders.get(part).addRepair(own, optionsFor(part)).report());
    }
    return new Graded(PartReports.combine(whole.id(), List.copyOf(reports)), graded.sources());
  }

  /** A part gets an equal share of the time that is left, so that it cannot use up the others'. */
  private Options optionsFor(int part) {
    Options own = options.forPart(name(part));
    Instant now = Instant.now();
    return options.deadline() == null
        ? own
        : own.withDeadline(
            now.plus(Duration.between(now, options.deadline()).dividedBy(graders.size() - part)));
  }

  /**
   * One lock must not earn the points of two exercises. It counts where it does best, unless the
   * assignment itself names it for several.
   */
  private Report counted(int part) {
    Report report = reports.get(part);
    Report.Binding binding = report.binding();
    if (binding == null || isPrescribed(part)) {
      return report;
    }
    int best =
        IntStream.range(0, reports.size())
            .filter(other -> isSameClass(binding, reports.get(other)))
            .boxed()
            .max(
                Comparator.comparing(this::isPrescribed)
                    .thenComparing(other -> optionsFor(other).className() != null)
                    .thenComparingDouble(this::visibleScore))
            .orElseThrow();
    if (best == part) {
      return report;
    }
    Finding taken =
        Finding.of(
                Kind.INVALID_SUBMISSION,
                Stage.INTAKE,
                "%s has no class of its own: %s is graded as %s"
                    .formatted(name(part), binding.className(), name(best)))
            .withHint("hand in a class for each part, and name it after that part");
    HandIn nothing =
        () -> {
          throw new Rejection(taken);
        };
    return graders.get(part).grade(nothing, options.forPart(name(part)), stage -> {}).report();
  }

  /** The student's report and the instructor's must agree. An unknown score may be the best. */
  private double visibleScore(int part) {
    return requireNonNullElse(reports.get(part).withoutHidden().score(), Double.MAX_VALUE);
  }

  private static boolean isSameClass(Report.Binding binding, Report other) {
    return other.binding() != null
        && other.binding().className().equals(binding.className())
        && other.binding().files().equals(binding.files());
  }

  private boolean isPrescribed(int part) {
    return whole.parts().get(part).shape().naming().required() != null;
  }

  private String name(int part) {
    return whole.parts().get(part).id();
  }
}
