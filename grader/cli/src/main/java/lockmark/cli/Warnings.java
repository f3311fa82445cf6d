package lockmark.cli;

import java.io.PrintWriter;
import java.util.List;
import lockmark.text.Printable;

/** Tells of what does not stop a command. */
final class Warnings {
  private Warnings() {}

  static void print(PrintWriter err, List<String> warnings) {
    warnings.forEach(warning -> err.println("warning: " + Printable.of(warning)));
  }
}
