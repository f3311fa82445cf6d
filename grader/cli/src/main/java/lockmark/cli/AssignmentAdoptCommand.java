package lockmark.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import lockmark.adoption.Adoption;
import lockmark.adoption.LocalRepository;
import lockmark.adoption.Placement;
import lockmark.assignment.Catalog;
import lockmark.launcher.SandboxPool;
import lockmark.pipeline.Options;
import lockmark.text.Printable;
import lockmark.text.ShellWords;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code lockmark assignment adopt}. */
@Command(name = "adopt", description = "Make an assignment from a course's own project and tests.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class AssignmentAdoptCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Parameters(
      paramLabel = "PROJECT",
      description = "A Maven, Gradle or plain project, as students get it, with its JUnit tests.")
  Path project;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The new assignment's folder, whose name becomes its id.")
  Path folder;

  @Option(
      names = "--solution",
      paramLabel = "DIR",
      description = "A model solution, on which the tests are tried.")
  @Nullable Path solution;

  @Option(
      names = "--hidden",
      paramLabel = "NAME",
      description = "A test class, file or folder that students must not see.")
  List<String> hidden = List.of();

  @Option(
      names = "--supplied",
      paramLabel = "NAME",
      description = "A class, file or folder that students must not change.")
  List<String> supplied = List.of();

  @Option(names = "--enable-disabled", description = "Also use tests with @Disabled or @Ignore.")
  boolean enablesDisabled;

  @Option(
      names = "--repository",
      paramLabel = "DIR",
      description = "The local Maven repository, if it is not the usual one.")
  @Nullable Path repository;

  @Override
  public Integer call() throws IOException {
    for (Path given : new Path[] {project, solution, repository}) {
      if (given != null && !Files.isDirectory(WrongCall.unlessExists(given))) {
        throw new WrongCall(given + " is not a folder");
      }
    }
    if (Files.exists(folder.resolve("assignment.yaml"))) {
      throw new WrongCall(folder + " holds an assignment already; choose another folder");
    }
    PrintWriter out = spec.commandLine().getOut();
    LocalRepository usual = LocalRepository.ofUser();
    SandboxPool.keepWarm();
    Adoption.Adopted adopted =
        Adoption.of(
            new Adoption.Wishes(
                project,
                solution,
                hidden,
                supplied,
                enablesDisabled,
                repository == null ? usual : usual.withMaven(repository)),
            Catalog.installed(),
            Options.of(false, null),
            placement -> out.println(line(placement)));
    NewFiles.write(folder, adopted.files(), new PrintWriter(Writer.nullWriter()));
    out.println();
    adopted.notes().forEach(note -> out.println(Printable.of(note)));
    adopted.problems().forEach(problem -> out.println("To mend: " + Printable.of(problem)));
    long used = adopted.tests().stream().filter(t -> t.sort() != Placement.Sort.LEFT_OUT).count();
    out.println("wrote " + folder + ", with " + used + " of " + adopted.tests().size() + " tests");
    out.println(
        "Set their points in assignment.yaml, then run: lockmark assignment verify "
            + ShellWords.quote(folder.toString()));
    return adopted.problems().isEmpty() ? 0 : 1;
  }

  private static String line(Placement placement) {
    return Printable.of(
        String.format(
            Locale.ROOT,
            "%-9s %s%s: %s",
            placement.sort(),
            placement.test().name(),
            placement.test().hidden() ? " (hidden)" : "",
            placement.why().replaceAll("\\s+", " ")));
  }
}
