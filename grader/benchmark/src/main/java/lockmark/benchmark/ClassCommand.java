package lockmark.benchmark;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import lockmark.assignment.Assignment;
import lockmark.assignment.Catalog;
import lockmark.assignment.Sample;
import lockmark.intake.Intake;
import lockmark.intake.SourceFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code benchmark class}. */
@Command(
    name = "class",
    description = "Time 'lockmark batch --quick' on a made-up class, and then its unchanged rerun.")
final class ClassCommand implements Callable<Integer> {
  @Option(names = "--students", description = "300 by default.")
  int students = 300;

  @Option(names = "--assignment", description = "mcs-lock by default.")
  String id = "mcs-lock";

  private final PrintWriter out;

  ClassCommand(PrintWriter out) {
    this.out = out;
  }

  @Override
  public Integer call() throws Exception {
    Assignment assignment = Catalog.installed().find(id);
    List<Path> right = new ArrayList<>(List.of(assignment.reference()));
    List<Path> wrong = new ArrayList<>();
    Sample.of(assignment)
        .forEach(sample -> (sample.expected().isEmpty() ? right : wrong).add(sample.path()));
    try (var scratch = new Scratch()) {
      for (int i = 0; i < students; i++) {
        List<Path> pool = i % 2 == 0 ? right : wrong;
        Path student = Files.createDirectories(scratch.folder.resolve("class/s" + i));
        for (SourceFile source : Intake.read(pool.get(i / 2 % pool.size()))) {
          // A package of its own makes the class files differ, and not just the text.
          Files.writeString(student.resolve(source.path()), "package s" + i + "; " + source.text());
        }
      }
      List<String> command =
          List.of(
              Catalog.installed().launcher().toString(),
              "batch",
              id,
              scratch.folder.resolve("class").toString(),
              "--quick",
              "--no-repairs",
              "--out",
              scratch.folder.resolve("out").toString());
      int status = 0;
      for (String run : List.of("first run", "unchanged rerun")) {
        Measured measured = Measured.run(command);
        out.printf(
            Locale.ROOT,
            "%-16s %6.1f s  %5.3f s each  peak %d MB  %s%n",
            run,
            measured.seconds(),
            measured.seconds() / students,
            measured.peakMegabytes(),
            measured.output().lines().findFirst().orElse(""));
        status |= measured.status();
      }
      return status;
    }
  }
}
