package lockmark.assignment;

import java.util.List;
import java.util.Map;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Kind;
import lockmark.protocol.result.Severity;
import lockmark.protocol.result.Stage;

/**
 * How findings turn into points.
 *
 * @param points what each stage is worth
 * @param caps the most, in percent, that a submission with an error of that kind can get
 * @param severities where they differ from a kind's usual one
 * @param hints in place of those that the findings bring
 */
public record Rubric(
    Map<Stage, Double> points,
    Map<Kind, Double> caps,
    Map<Kind, Severity> severities,
    Map<Kind, String> hints) {

  static Rubric read(Setting root, Setting inherited) {
    return new Rubric(
        points(root.get("points"), inherited.get("points")),
        root.get("caps").byConstant(Kind.class, s -> s.amount(100)),
        severities(root.get("severity")),
        root.get("hints").byConstant(Kind.class, Setting::text));
  }

  /** A single number is shared out among the stages as the inherited points are. */
  private static Map<Stage, Double> points(Setting own, Setting inherited) {
    if (!(own.value() instanceof String)) {
      return own.byConstant(Stage.class, s -> s.amount(0));
    }
    Map<Stage, Double> points = inherited.byConstant(Stage.class, s -> s.amount(0));
    double whole = points.values().stream().mapToDouble(Double::doubleValue).sum();
    if (whole == 0) {
      throw own.mistake("no points are inherited to share this out by; give each stage its own");
    }
    // Rounding the running total keeps the sum exact.
    double share = 0;
    long given = 0;
    for (Map.Entry<Stage, Double> stage : points.entrySet()) {
      share += stage.getValue();
      long hundredths = Math.round(100 * own.amount(0) * share / whole);
      stage.setValue((hundredths - given) / 100.0);
      given = hundredths;
    }
    return points;
  }

  static Map<Kind, Severity> severities(Setting setting) {
    Map<Kind, Severity> severities = setting.byConstant(Kind.class, s -> s.choice(Severity.class));
    for (Kind kind :
        List.of(
            Kind.INVALID_SUBMISSION,
            Kind.COMPILE_ERROR,
            Kind.RESOURCE_LIMIT,
            Kind.SANDBOX_VIOLATION)) {
      if (severities.get(kind) == Severity.WARNING) {
        throw setting
            .get(kind.toString())
            .mistake("this kind is always an error, since grading cannot go on after it");
      }
    }
    return severities;
  }

  public double pointsFor(Stage stage) {
    return points.getOrDefault(stage, 0.0);
  }

  public double maxScore() {
    return points.values().stream().mapToDouble(Double::doubleValue).sum();
  }

  /** The finding as this assignment weighs it. */
  public Finding weigh(Finding finding) {
    return finding
        .withSeverity(severities.getOrDefault(finding.kind(), finding.severity()))
        .withHint(hints.getOrDefault(finding.kind(), finding.hint()));
  }
}
