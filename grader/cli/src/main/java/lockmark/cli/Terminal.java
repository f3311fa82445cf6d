package lockmark.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Console;
import java.io.File;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the standard streams are attached to. A launcher knows best, and tells us. */
final class Terminal {
  private static final boolean WINDOWS = File.separatorChar == '\\';
  private static final boolean INTERACTIVE =
      understandsEscapes(
          System.getProperty("lockmark.terminal"), WINDOWS, System.getenv(), Terminal::hasConsole);

  private Terminal() {}

  static boolean isInteractive() {
    return INTERACTIVE;
  }

  /**
   * Whether the streams go to a terminal that understands escape codes.
   *
   * @param told what the launcher has found, if there is one
   */
  static boolean understandsEscapes(
      @Nullable String told,
      boolean onWindows,
      Map<String, String> environment,
      BooleanSupplier hasConsole) {
    // The old console of Windows would print the codes themselves.
    boolean capable =
        !"dumb".equals(environment.get("TERM"))
            && (!onWindows
                || Stream.of("WT_SESSION", "TERM", "TERM_PROGRAM")
                    .anyMatch(environment::containsKey));
    return capable && (told != null ? told.equals("true") : hasConsole.getAsBoolean());
  }

  /** From Java 22 to 24 there is a console even if the streams are redirected. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean hasConsole() {
    Console console = System.console();
    try {
      return console != null && (boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException e) {
      return true;
    }
  }

  static boolean isColoured() {
    return isInteractive() && System.getenv().getOrDefault("NO_COLOR", "").isEmpty();
  }

  /** A Windows console has a code page of its own; everything else gets UTF-8. */
  static Charset charset() {
    return charset(
        WINDOWS,
        System.getProperty("stdout.encoding", System.getProperty("sun.stdout.encoding")),
        Terminal::hasConsole);
  }

  /** From Java 19 on, the property is set for a file or a pipe too. */
  static Charset charset(boolean onWindows, @Nullable String encoding, BooleanSupplier hasConsole) {
    return onWindows
            && encoding != null
            && Charset.isSupported(encoding)
            && hasConsole.getAsBoolean()
        ? Charset.forName(encoding)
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
