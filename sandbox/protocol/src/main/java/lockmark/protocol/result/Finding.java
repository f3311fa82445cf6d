package lockmark.protocol.result;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One thing that is wrong with a submission.
 *
 * @param message what broke, in one sentence that makes sense alone
 * @param explanation which promise that breaks, and how
 * @param hint where to look; absent unless the slip is recognised
 * @param file the source file's path in the submission, as its class files name it
 * @param schedule what {@code lockmark replay} needs, if the explorer found this
 */
public record Finding(
    Kind kind,
    Severity severity,
    Stage stage,
    String message,
    @Nullable String explanation,
    @Nullable String hint,
    @Nullable String file,
    @Nullable Integer line,
    List<TraceStep> trace,
    @Nullable Schedule schedule) {

  public static Finding of(Kind kind, Stage stage, String message) {
    return new Finding(
        kind, kind.usualSeverity(), stage, message, null, null, null, null, List.of(), null);
  }

  public Finding at(@Nullable String file, @Nullable Integer line) {
    return new Finding(
        kind, severity, stage, message, explanation, hint, file, line, trace, schedule);
  }

  public Finding withMessage(String message) {
    return new Finding(
        kind, severity, stage, message, explanation, hint, file, line, trace, schedule);
  }

  public Finding withSeverity(Severity severity) {
    return new Finding(
        kind, severity, stage, message, explanation, hint, file, line, trace, schedule);
  }

  public Finding withExplanation(@Nullable String explanation) {
    return new Finding(
        kind, severity, stage, message, explanation, hint, file, line, trace, schedule);
  }

  public Finding withHint(@Nullable String hint) {
    return new Finding(
        kind, severity, stage, message, explanation, hint, file, line, trace, schedule);
  }

  public Finding withTrace(List<TraceStep> trace) {
    return new Finding(
        kind, severity, stage, message, explanation, hint, file, line, trace, schedule);
  }

  public Finding withSchedule(Schedule schedule) {
    return new Finding(
        kind, severity, stage, message, explanation, hint, file, line, trace, schedule);
  }

  /** Whether this finding makes the verdict {@code fail}. */
  public boolean fails() {
    return severity == Severity.ERROR;
  }
}
