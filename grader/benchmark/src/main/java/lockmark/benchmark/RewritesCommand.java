package lockmark.benchmark;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import lockmark.assignment.Assignment;
import lockmark.assignment.Sample;
import lockmark.benchmark.variant.Rewrites;
import lockmark.intake.Intake;
import lockmark.intake.Rejection;
import lockmark.mutation.Variant;
import lockmark.protocol.result.Kind;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "rewrites",
    description =
        "Checks that harmless rewrites change no verdict: a reference still passes, and a wrong sample still fails.")
final class RewritesCommand implements Callable<Integer> {
  @Mixin final AssignmentChoice selection = new AssignmentChoice();

  @Option(
      names = "--verbose",
      description = "Shows the source of each rewrite that changes the verdict.")
  boolean verbose;

  @Option(
      names = "--only",
      paramLabel = "REWRITE",
      split = ",",
      description = "Makes only these rewrites.")
  List<String> only = List.of();

  private final PrintWriter out;

  /** How many rewrites were graded, and how many kept their verdict. */
  private static final class Count {
    int tried;
    int kept;
  }

  private final Count ofReferences = new Count();
  private final Count ofWrongSamples = new Count();

  RewritesCommand(PrintWriter out) {
    this.out = out;
  }

  @Override
  public Integer call() throws IOException, Rejection {
    for (Assignment assignment : selection.assignments()) {
      var examiner = new Examiner(assignment);
      out.println(assignment.id());
      List<String> excused = harmful(assignment);
      for (Variant rewrite : Rewrites.of(examiner.reference(), assignment.allowance())) {
        if (!excused.contains(rewrite.operator())) {
          examine(
              examiner, "reference", rewrite, fate -> fate.end() == Fate.End.PASSED, ofReferences);
        }
      }
      for (Sample sample : Sample.of(assignment)) {
        if (!sample.expected().isEmpty()
            && !sample.expected().contains(Kind.COMPILE_ERROR.toString())) {
          for (Variant rewrite :
              Rewrites.curingNothing(Intake.read(sample.path()), assignment.allowance())) {
            examine(
                examiner,
                String.valueOf(sample.path().getFileName()),
                rewrite,
                fate -> !Collections.disjoint(fate.kinds(), sample.expected()),
                ofWrongSamples);
          }
        }
      }
    }
    out.println(ofReferences.kept + " of " + ofReferences.tried + " rewrites pass");
    out.println(
        ofWrongSamples.kept
            + " of "
            + ofWrongSamples.tried
            + " rewrites of wrong samples still fail under their kind");
    return ofReferences.kept == ofReferences.tried && ofWrongSamples.kept == ofWrongSamples.tried
        ? 0
        : 1;
  }

  private void examine(
      Examiner examiner, String of, Variant rewrite, Predicate<Fate> asBefore, Count count)
      throws IOException {
    if (!only.isEmpty() && !only.contains(rewrite.operator())) {
      return;
    }
    Fate fate = examiner.examine(rewrite.sources());
    if (fate.end() == Fate.End.UNCOMPILABLE) {
      out.println("  left out: " + of + "\t" + rewrite.operator() + "\t" + fate);
      return;
    }
    count.tried++;
    if (asBefore.test(fate)) {
      count.kept++;
    } else {
      out.println("  " + of + "\t" + rewrite.operator() + "\t" + fate);
      rewrite.sources().stream()
          .filter(source -> verbose)
          .forEach(source -> out.println(source.text().indent(4)));
    }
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
