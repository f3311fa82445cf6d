package lockmark.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import lockmark.assignment.Assignment;
import lockmark.assignment.Catalog;
import lockmark.authoring.Bundle;
import lockmark.authoring.OwnCopy;
import lockmark.authoring.StarterProject;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code lockmark init}. */
@Command(name = "init", description = "Write an assignment's handout and a starter project.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class InitCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Parameters(
      index = "0",
      paramLabel = "ASSIGNMENT",
      description = "A catalog id, or an assignment's folder.")
  String assignment;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "DIR",
      description = "Where to write; by default a folder named after the assignment.")
  @Nullable Path folder;

  @Override
  public Integer call() throws IOException {
    Assignment found = Catalog.installed().find(assignment);
    Path target = folder != null ? folder : Path.of(found.id());
    PrintWriter out = spec.commandLine().getOut();
    Bundle project = StarterProject.of(found, OwnCopy.get());
    NewFiles.write(target, project, new PrintWriter(Writer.nullWriter()));
    project.files().keySet().stream()
        .filter(name -> !name.startsWith(".lockmark/"))
        .forEach(name -> out.println("wrote " + target.resolve(name)));
    out.println("wrote " + target.resolve(".lockmark") + ", the project's own copy of Lockmark");
    out.println("Read README.md, then check your work in " + target + " with:");
    out.println("  " + StarterProject.command(found));
    return 0;
  }
}
