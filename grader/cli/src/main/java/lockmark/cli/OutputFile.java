package lockmark.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** A file that a command is asked to write its result to. */
final class OutputFile {
  private OutputFile() {}

  /** Refuses a target that cannot be written, or is somebody's source, before any work is done. */
  static void check(String option, Path target) {
    Path file = target.toAbsolutePath();
    if (Files.isDirectory(file)) {
      throw new WrongCall(option + " needs a file, and " + target + " is a folder");
    } else if (target.toString().toLowerCase(Locale.ROOT).endsWith(".java")) {
      throw new WrongCall(option + " would overwrite the source file " + target);
    } else if (!Files.isDirectory(file.resolveSibling("."))) {
      throw new WrongCall(option + " cannot write " + target + ": its folder does not exist");
    }
  }
}
