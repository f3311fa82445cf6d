package lockmark.batch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import lockmark.gradebook.CanvasColumn;
import lockmark.gradebook.Grade;
import lockmark.gradebook.MoodleImport;
import lockmark.gradebook.Worksheet;
import org.jspecify.annotations.Nullable;

/**
 * What the files for Canvas and Moodle are made from, beside the grades.
 *
 * @param worksheetFile where the worksheet was read from
 */
public record Imports(
    CanvasColumn canvas, @Nullable Worksheet worksheet, @Nullable Path worksheetFile) {
  private static final String MOODLE = "moodle.csv";
  private static final String FEEDBACK = "moodle-feedback.csv";

  void write(OutputFolder out, List<Grade> grades, Instant now, Consumer<String> warn)
      throws IOException {
    out.write("canvas.csv", canvas.fill(grades));
    Path last = out.file(MOODLE);
    if (worksheetFile != null
        && Files.exists(last)
        && Files.getLastModifiedTime(worksheetFile).compareTo(Files.getLastModifiedTime(last))
            < 0) {
      warn.accept(
          worksheetFile
              + " is older than the last run. If you have written feedback in Moodle since, download"
              + " the worksheet again: the import would put the old feedback back");
    }
    out.write(
        MOODLE,
        worksheet == null ? MoodleImport.grades(grades, now) : worksheet.fill(grades, now, warn));
    Optional<String> feedback =
        worksheet == null ? MoodleImport.feedback(grades, now) : Optional.empty();
    if (feedback.isPresent()) {
      out.write(FEEDBACK, feedback.get());
    } else {
      Files.deleteIfExists(out.file(FEEDBACK));
    }
  }
}
