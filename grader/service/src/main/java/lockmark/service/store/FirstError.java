package lockmark.service.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import lockmark.pages.ClassRow;
import lockmark.protocol.result.Finding;
import lockmark.report.Report;
import lockmark.report.ReportJson;
import org.jspecify.annotations.Nullable;

/**
 * A report's first error in brief, which is enough to group a class by mistake.
 *
 * @param finding without its trace and schedule
 * @param steps how long its trace is
 * @param failedExtra the instructor's own test that it comes from, if it does
 */
public record FirstError(Finding finding, int steps, @Nullable String failedExtra) {
  private static final ObjectMapper JSON = new ObjectMapper();

  /** Null for a report without an error. */
  static @Nullable String json(Report report) {
    Finding first = report.findings().stream().filter(Finding::fails).findFirst().orElse(null);
    if (first == null) {
      return null;
    }
    try {
      JsonNode tree =
          JSON.readTree(
              ReportJson.write(
                  new FirstError(
                      first.withTrace(List.of()),
                      first.trace().size(),
                      ClassRow.failedExtra(report))));
      tree.withObjectProperty("finding").remove(List.of("schedule", "explanation", "window"));
      return tree.toString();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static FirstError read(String json) {
    try {
      return ReportJson.read(json.getBytes(UTF_8), FirstError.class);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
