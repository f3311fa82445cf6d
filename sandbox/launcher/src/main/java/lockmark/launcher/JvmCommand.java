package lockmark.launcher;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** The command line of the sandboxed JVM. */
final class JvmCommand {
  private static final String MAIN = "lockmark.harness.SandboxMain";
  static final int HEAP_MEGABYTES = 256;

  private JvmCommand() {}

  static List<String> of(Path socket, Sandbox.Purpose purpose) {
    List<String> command = new ArrayList<>(List.of(java()));
    command.addAll(classSharing());
    command.addAll(
        List.of(
            "-Xmx" + HEAP_MEGABYTES + "m",
            "-Xms96m",
            "-Xmn64m",
            "-XX:TieredStopAtLevel=" + (purpose == Sandbox.Purpose.CHECKING_ONE ? 1 : 4),
            "-XX:+UseSerialGC",
            "-XX:MaxMetaspaceSize=192m",
            "-XX:-UsePerfData",
            "-XX:+DisableAttachMechanism",
            "-XX:+SuppressFatalErrorMessage",
            "-XX:-CreateCoredumpOnCrash",
            "-XX:-RestrictContended", // jcstress pads its result objects
            "-XX:-OmitStackTraceInFastThrow",
            "-Duser.language=en",
            "-Duser.country=US",
            "-Duser.timezone=UTC",
            "-Dfile.encoding=UTF-8"));
    if (purpose != Sandbox.Purpose.MEASURING) {
      command.add("-Dlockmark.early=true"); // it has time to warm up before its job comes
    }
    if (purpose == Sandbox.Purpose.CHECKING_ONE) {
      command.add(
          "-XX:CompileThresholdScaling=4"); // most methods run too seldom to repay compiling
    }
    List<Path> entries = classPath();
    command.addAll(
        entries.size() == 1
                && String.valueOf(entries.get(0).getFileName()).startsWith("lockmark-harness")
            ? List.of("-jar", entries.get(0).toString())
            : List.of(
                "--add-opens=java.base/java.lang.invoke=ALL-UNNAMED",
                "-cp",
                entries.stream().map(Path::toString).collect(joining(File.pathSeparator)),
                MAIN));
    command.add(socket.toString());
    return command;
  }

  private static List<String> classSharing() {
    ClassCache cache = ClassCache.named().orElse(null);
    if (cache != null && Boolean.getBoolean(ClassCache.RECORDING)) {
      return cache.recording(ClassCache.SANDBOX);
    }
    return cache != null && Files.isReadable(cache.options(ClassCache.SANDBOX))
        ? List.of("@" + cache.options(ClassCache.SANDBOX))
        : List.of();
  }

  static String java() {
    return javaHome().resolve("bin").resolve("java").toString();
  }

  /**
   * Whether the JVM must inherit that variable: Windows opens no socket without SystemRoot, and
   * paths need their encoding.
   */
  static boolean needs(String variable) {
    return variable.equalsIgnoreCase("SystemRoot") || variable.matches("LANG|LC_ALL|LC_CTYPE");
  }

  /** What the JVM must be able to read. A lone jar names its neighbours in its manifest. */
  static List<Path> readable() {
    List<Path> entries = classPath();
    List<Path> paths =
        new ArrayList<>(entries.size() == 1 ? List.of(entries.get(0).resolveSibling("")) : entries);
    ClassCache.named().ifPresent(cache -> paths.add(cache.folder()));
    return paths;
  }

  static Path javaHome() {
    return Path.of(System.getProperty("java.home"));
  }

  /** The harness's jar beside our own; or, where the modules are not packaged, our class path. */
  static List<Path> classPath() {
    try {
      Path own =
          Path.of(JvmCommand.class.getProtectionDomain().getCodeSource().getLocation().toURI());
      Path harness =
          own.resolveSibling(own.getFileName().toString().replace("launcher", "harness"));
      if (!harness.equals(own) && Files.isRegularFile(harness)) {
        return List.of(harness);
      }
    } catch (URISyntaxException e) {
      throw new IllegalStateException("cannot tell where Lockmark is installed", e);
    }
    return Pattern.compile(File.pathSeparator)
        .splitAsStream(System.getProperty("java.class.path"))
        .map(entry -> Path.of(entry).toAbsolutePath())
        .toList();
  }
}
