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
 * @param window the switches between threads without which the run is fine
 * @param repair a small edit with which the quick check passes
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
    @Nullable Schedule schedule,
    @Nullable Window window,
    @Nullable Repair repair) {

  public static Finding of(Kind kind, Stage stage, String message) {
    return new Finding(
        kind,
        kind.usualSeverity(),
        stage,
        message,
        null,
        null,
        null,
        null,
        List.of(),
        null,
        null,
        null);
  }

  public Finding at(@Nullable String file, @Nullable Integer line) {
    return new Finding(
        kind,
        severity,
        stage,
        message,
        explanation,
        hint,
        file,
        line,
        trace,
        schedule,
        window,
        repair);
  }

  public Finding withMessage(String message) {
    return new Finding(
        kind,
        severity,
        stage,
        message,
        explanation,
        hint,
        file,
        line,
        trace,
        schedule,
        window,
        repair);
  }

  public Finding withSeverity(Severity severity) {
    return new Finding(
        kind,
        severity,
        stage,
        message,
        explanation,
        hint,
        file,
        line,
        trace,
        schedule,
        window,
        repair);
  }

  public Finding withExplanation(@Nullable String explanation) {
    return new Finding(
        kind,
        severity,
        stage,
        message,
        explanation,
        hint,
        file,
        line,
        trace,
        schedule,
        window,
        repair);
  }

  public Finding withHint(@Nullable String hint) {
    return new Finding(
        kind,
        severity,
        stage,
        message,
        explanation,
        hint,
        file,
        line,
        trace,
        schedule,
        window,
        repair);
  }

  public Finding withTrace(List<TraceStep> trace) {
    return new Finding(
        kind,
        severity,
        stage,
        message,
        explanation,
        hint,
        file,
        line,
        trace,
        schedule,
        window,
        repair);
  }

  public Finding withSchedule(Schedule schedule) {
    return new Finding(
        kind,
        severity,
        stage,
        message,
        explanation,
        hint,
        file,
        line,
        trace,
        schedule,
        window,
        repair);
  }

  public Finding withWindow(@Nullable Window window) {
    return new Finding(
        kind,
        severity,
        stage,
        message,
        explanation,
        hint,
        file,
        line,
        trace,
        schedule,
        window,
        repair);
  }

  public Finding withRepair(@Nullable Repair repair) {
    return new Finding(
        kind,
        severity,
        stage,
        message,
        explanation,
        hint,
        file,
        line,
        trace,
        schedule,
        window,
        repair);
  }

  /** Whether this finding makes the verdict {@code fail}. */
  public boolean fails() {
    return severity == Severity.ERROR;
  }
}
