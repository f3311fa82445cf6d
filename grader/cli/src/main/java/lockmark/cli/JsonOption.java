package lockmark.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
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
    if (target == null || replacesText()) {
      return;
    }
    Path file = Path.of(target).toAbsolutePath();
    if (Files.isDirectory(file)) {
      throw new WrongCall("--json needs a file, and " + target + " is a folder");
    } else if (target.toLowerCase(Locale.ROOT).endsWith(".java")) {
      throw new WrongCall("--json would overwrite the source file " + target);
    } else if (!Files.isDirectory(file.resolveSibling("."))) {
      throw new WrongCall("--json cannot write " + target + ": its folder does not exist");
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
