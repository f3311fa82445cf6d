package lockmark.benchmark;

import java.io.PrintWriter;
import java.util.concurrent.Callable;
import lockmark.benchmark.term.Cluster;
import lockmark.benchmark.term.DeadlineRush;
import lockmark.benchmark.term.MadeUpTerm;
import lockmark.benchmark.term.PageTimes;
import lockmark.benchmark.term.RushOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code benchmark term}. */
@Command(
    name = "term",
    description = "Time every page of a large course, and then two deadline rushes.")
final class TermCommand implements Callable<Integer> {
  private final PrintWriter out;

  @Mixin RushOptions options = new RushOptions();

  @Option(names = "--students", description = "1000 by default.")
  int students = 1000;

  @Option(names = "--assignments", description = "10 by default, and at most.")
  int assignments = 10;

  @Option(names = "--attempts", description = "Of each student at each assignment; 3 by default.")
  int attempts = 3;

  TermCommand(PrintWriter out) {
    this.out = out;
  }

  @Override
  public Integer call() throws Exception {
    try (var scratch = new Scratch()) {
      String database = options.database(scratch.folder);
      MadeUpTerm term = MadeUpTerm.store(database, students, assignments, Math.max(1, attempts));
      try (var cluster = new Cluster(scratch.folder, database, options)) {
        new PageTimes(cluster, term, out).run();
        return new DeadlineRush(cluster, term, out).run(options.uploads, 2) ? 0 : 1;
      }
    }
  }
}
