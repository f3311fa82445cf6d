package lockmark.launcher;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A folder with archives of the classes that Lockmark's JVMs load, with which they start faster.
 * The launcher names it. From JDK 25 on an archive is an ahead-of-time cache, with the classes
 * linked.
 *
 * <p>Each program has a file of JVM options that puts its archive to use. That is written last and
 * deleted first, so no JVM is pointed at half an archive.
 */
public record ClassCache(Path folder) {
  /** Set in the JVM whose sandboxes are to list their classes. */
  public static final String RECORDING = "lockmark.recording";

  public static final String SANDBOX = "harness";

  private static final boolean AHEAD_OF_TIME = Runtime.version().feature() >= 25;

  public static Optional<ClassCache> named() {
    return Optional.ofNullable(System.getProperty("lockmark.cache"))
        .filter(folder -> !folder.isEmpty())
        .map(folder -> new ClassCache(Path.of(folder).toAbsolutePath().normalize()));
  }

  public Path options(String program) {
    return folder.resolve(program + ".options");
  }

  /** The options with which a run of the program notes what it loads. */
  public List<String> recording(String program) {
    Path list = folder.resolve(program + ".list");
    return AHEAD_OF_TIME
        ? List.of("-XX:AOTMode=record", "-XX:AOTConfiguration=" + list)
        : List.of("-XX:DumpLoadedClassList=" + list);
  }

  /** Makes the archive from such a run, and puts it to use. */
  public void archive(String program, Path jar) throws IOException, InterruptedException {
    Path list = folder.resolve(program + ".list");
    Path draft = folder.resolve(program + ".draft");
    Path archive = folder.resolve(program + ".jsa");
    List<String> command = new ArrayList<>(List.of(JvmCommand.java(), "-XX:+UseSerialGC"));
    command.addAll(
        AHEAD_OF_TIME
            ? List.of("-XX:AOTMode=create", "-XX:AOTConfiguration=" + list, "-XX:AOTCache=" + draft)
            : List.of(
                "-Xshare:dump",
                "-XX:SharedClassListFile=" + list,
                "-XX:SharedArchiveFile=" + draft));
    command.addAll(List.of("-cp", jar.toString()));
    run(command);
    Files.delete(list);
    Files.move(draft, archive, StandardCopyOption.REPLACE_EXISTING);
    String use = (AHEAD_OF_TIME ? "-XX:AOTCache=" : "-XX:SharedArchiveFile=") + archive;
    // Another JDK ignores the archive, and must not say so on standard output.
    Files.writeString(
        draft,
        "-XX:+IgnoreUnrecognizedVMOptions -Xlog:disable \""
            + use.replace("\\", "\\\\").replace("\"", "\\\"")
            + "\"\n",
        Charset.forName(System.getProperty("native.encoding")));
    Files.move(draft, options(program), StandardCopyOption.REPLACE_EXISTING);
  }

  /** The harness's jar, if the sandbox is started from one. */
  public static Path sandboxJar() {
    return JvmCommand.classPath().get(0);
  }

  /** Runs a JVM to its end, in silence. Its sandboxes must be able to write their lists. */
  public static void run(List<String> command) throws IOException, InterruptedException {
    var builder =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD);
    builder.environment().put("LOCKMARK_ISOLATION", Isolation.PROCESS.toString());
    builder.environment().remove("JAVA_TOOL_OPTIONS");
    int status = builder.start().waitFor();
    if (status != 0) {
      throw new IOException("a JVM that was to record its classes ended with status " + status);
    }
  }
}
