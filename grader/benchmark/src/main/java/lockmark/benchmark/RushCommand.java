package lockmark.benchmark;

import java.io.PrintWriter;
import java.util.concurrent.Callable;
import lockmark.benchmark.term.Cluster;
import lockmark.benchmark.term.DeadlineRush;
import lockmark.benchmark.term.MadeUpTerm;
import lockmark.benchmark.term.RushOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code benchmark rush}. */
@Command(
    name = "rush",
    description =
        "Upload to a newly started service on loopback from many clients, while it grades.")
final class RushCommand implements Callable<Integer> {
  private final PrintWriter out;

  @Mixin RushOptions options = new RushOptions();

  RushCommand(PrintWriter out) {
    this.out = out;
  }

  @Override
  public Integer call() throws Exception {
    try (var scratch = new Scratch()) {
      String database = options.database(scratch.folder);
      MadeUpTerm term = MadeUpTerm.store(database, options.uploads, 1, 0);
      try (var cluster = new Cluster(scratch.folder, database, options)) {
        return new DeadlineRush(cluster, term, out).run(options.uploads, 1) ? 0 : 1;
      }
    }
  }
}
