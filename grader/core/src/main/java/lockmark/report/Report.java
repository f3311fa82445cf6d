package lockmark.report;

import java.util.List;
import java.util.Map;
import lockmark.launcher.Isolation;
import lockmark.protocol.result.Details;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Kind;
import lockmark.protocol.result.Stage;
import lockmark.protocol.result.Status;
import org.jspecify.annotations.Nullable;

/**
 * The result of grading one submission. {@code docs/schemas/report.schema.json} describes each
 * field.
 *
 * @param score null if the verdict is {@code error}
 * @param cappedBy the kind of finding that held the score below the sum of the stages' points
 * @param output the start of what the submission printed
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
    List<Finding> findings,
    @Nullable String output) {

  public static final int SCHEMA_VERSION = 1;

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
      @Nullable Details details) {}

  public StageReport stage(Stage name) {
    return stages.stream().filter(stage -> stage.name() == name).findFirst().orElseThrow();
  }
}
