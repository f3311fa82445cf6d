package lockmark.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import lockmark.report.ReportJson;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The {@code --json} option. */
final class JsonOption {
  @Option(
      names = "--json",
      paramLabel = "FILE",
      description = "Write JSON to FILE; with -, write only JSON to standard output.")
  @Nullable String target;

  boolean isWanted() {
    return target != null;
  }

  boolean replacesText() {
    return "-".equals(target);
  }

  /** Refuses a target that cannot be written, before any work is done. */
  void check() {
    if (target != null && !replacesText()) {
      OutputFile.check("--json", Path.of(target));
    }
  }

  void write(PrintWriter out, Object value) throws IOException {
    if (replacesText()) {
      out.print(ReportJson.write(value));
    } else if (target != null) {
      Files.writeString(Path.of(target), ReportJson.write(value));
    }
  }
}
