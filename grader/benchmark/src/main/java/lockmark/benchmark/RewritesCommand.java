package lockmark.benchmark;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import lockmark.assignment.Assignment;
import lockmark.benchmark.variant.Rewrites;
import lockmark.benchmark.variant.Variant;
import lockmark.intake.Rejection;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "rewrites",
    description = "Checks that every harmless rewrite of a reference passes.")
final class RewritesCommand implements Callable<Integer> {
  @Mixin final AssignmentChoice selection = new AssignmentChoice();

  @Option(names = "--verbose", description = "Shows the source of each rewrite that does not pass.")
  boolean verbose;

  private final PrintWriter out;

  RewritesCommand(PrintWriter out) {
    this.out = out;
  }

  @Override
  public Integer call() throws IOException, Rejection {
    int tried = 0;
    int passed = 0;
    for (Assignment assignment : selection.assignments()) {
      var examiner = new Examiner(assignment);
      List<Variant> rewrites = Rewrites.of(examiner.reference(), assignment.allowance());
      out.printf("%-22s %d rewrites%n", assignment.id(), rewrites.size());
      List<String> excused = harmful(assignment);
      for (Variant rewrite : rewrites) {
        if (excused.contains(rewrite.operator())) {
          continue;
        }
        Fate fate = examiner.examine(rewrite.sources());
        if (fate.end() == Fate.End.UNCOMPILABLE) {
          out.println("  left out: " + rewrite.operator() + "\t" + fate);
          continue;
        }
        tried++;
        if (fate.end() == Fate.End.PASSED) {
          passed++;
          continue;
        }
        out.println("  " + rewrite.operator() + "\t" + fate);
        if (verbose) {
          rewrite.sources().forEach(source -> out.println(source.text().indent(4)));
        }
      }
    }
    out.println(passed + " of " + tried + " rewrites pass");
    return passed == tried ? 0 : 1;
  }

  /**
   * The rewrites that really break this reference. Each line of its file has one, a tab, and the
   * reason.
   */
  private static List<String> harmful(Assignment assignment) throws IOException {
    Path file = assignment.reference().resolve("harmful.tsv");
    return Files.exists(file)
        ? Files.readAllLines(file).stream().map(line -> line.replaceFirst("\t.*", "")).toList()
        : List.of();
  }
}
