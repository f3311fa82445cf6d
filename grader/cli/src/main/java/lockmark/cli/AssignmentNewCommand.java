package lockmark.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import lockmark.assignment.Assignment;
import lockmark.assignment.Catalog;
import lockmark.authoring.Skeleton;
import lockmark.text.ShellWords;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code lockmark assignment new}. */
@Command(name = "new", description = "Write a working assignment to start from.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class AssignmentNewCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Parameters(
      paramLabel = "DIR",
      description = "The new assignment's folder, whose name becomes its id.")
  Path folder;

  @Option(names = "--extends", paramLabel = "ID", description = "Adapt this catalog assignment.")
  @Nullable String base;

  @Override
  public Integer call() throws IOException {
    Assignment found = base == null ? null : Catalog.installed().find(base);
    if (found != null && !found.isInCatalog()) {
      throw new WrongCall("--extends takes an id of the catalog, not a folder");
    }
    PrintWriter out = spec.commandLine().getOut();
    NewFiles.write(folder, found == null ? Skeleton.fresh() : Skeleton.extending(found), out);
    out.println(
        "Edit it, then prove it sound with: lockmark assignment verify "
            + ShellWords.quote(folder.toString()));
    return 0;
  }
}
