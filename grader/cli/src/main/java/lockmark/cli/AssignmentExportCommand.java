package lockmark.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import lockmark.assignment.Assignment;
import lockmark.assignment.Catalog;
import lockmark.assignment.Extra;
import lockmark.authoring.Autograder;
import lockmark.authoring.Bundle;
import lockmark.authoring.OwnCopy;
import lockmark.authoring.Packing;
import lockmark.authoring.Platform;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code lockmark assignment export}. */
@Command(
    name = "export",
    description = "Pack an autograder for a platform, or a copy for students.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class AssignmentExportCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Parameters(paramLabel = "ASSIGNMENT", description = "A catalog id, or an assignment's folder.")
  String assignment;

  @Option(
      names = "--for",
      required = true,
      paramLabel = "PLATFORM",
      description = "One of ${COMPLETION-CANDIDATES}.")
  Platform platform;

  @Option(
      names = "--out",
      paramLabel = "PATH",
      description = "A folder, or a file whose name ends in .zip.")
  @Nullable Path target;

  @Override
  public Integer call() throws IOException {
    Catalog catalog = Catalog.installed();
    Assignment found = catalog.find(assignment);
    String ending = platform == Platform.GRADESCOPE ? ".zip" : "";
    Path path = target != null ? target : Path.of(found.id() + "-" + platform + ending);
    write(new Autograder(OwnCopy.get()).pack(found, platform), path);
    PrintWriter out = spec.commandLine().getOut();
    out.println("wrote " + path);
    out.println(platform.nextStep());
    if (!platform.runsHidden() && found.extras(Set.of()).stream().anyMatch(Extra::hidden)) {
      out.println("The hidden extras are left out; 'lockmark check --hidden' runs them.");
    }
    return 0;
  }

  /** Never replaces a file. */
  static void write(Bundle bundle, Path path) throws IOException {
    var quiet = new PrintWriter(Writer.nullWriter());
    if (path.toString().toLowerCase(Locale.ROOT).endsWith(".zip")) {
      Bundle zip = new Bundle().add(String.valueOf(path.getFileName()), Packing.zip(bundle));
      NewFiles.write(path.toAbsolutePath().resolveSibling(""), zip, quiet);
      return;
    }
    NewFiles.write(path, bundle, quiet);
    for (Map.Entry<String, byte[]> file : bundle.files().entrySet()) {
      Path written = path.resolve(file.getKey());
      if (Packing.isScript(file.getValue())
          && written.getFileSystem().supportedFileAttributeViews().contains("posix")) {
        Files.setPosixFilePermissions(written, PosixFilePermissions.fromString("rwxr-xr-x"));
      }
    }
  }
}
