package lockmark.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.PrintWriter;
import java.nio.charset.Charset;

/** What the standard streams are attached to. The launcher knows best, and tells us. */
final class Terminal {
  private Terminal() {}

  static boolean isInteractive() {
    return Boolean.getBoolean("lockmark.terminal") && !"dumb".equals(System.getenv("TERM"));
  }

  static boolean isColoured() {
    return isInteractive() && System.getenv().getOrDefault("NO_COLOR", "").isEmpty();
  }

  /** A Windows console has a code page of its own; everything else gets UTF-8. */
  static Charset charset() {
    String console =
        System.getProperty("stdout.encoding", System.getProperty("sun.stdout.encoding"));
    return File.separatorChar == '\\' && console != null && Charset.isSupported(console)
        ? Charset.forName(console)
        : UTF_8;
  }

  /** Rewrites the line of progress, on a terminal only. Empty text clears it. */
  static void progress(PrintWriter err, String text) {
    if (isInteractive()) {
      err.print("\r\033[K" + text);
      err.flush();
    }
  }
}
