package lockmark.benchmark;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.stream.Stream;
import lockmark.assignment.Assignment;
import lockmark.intake.Rejection;
import lockmark.launcher.SandboxPool;
import lockmark.mutation.Mutants;
import lockmark.mutation.Variant;
import lockmark.pipeline.Grader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "mutants", description = "Checks that every faulty mutant of a reference fails.")
final class MutantsCommand implements Callable<Integer> {
  @Mixin final AssignmentChoice selection = new AssignmentChoice();

  @Option(names = "--verbose", description = "Says what became of each mutant.")
  boolean verbose;

  @Option(
      names = "--kills-only",
      description = "Leaves out the repairs and windows, which take most of the time.")
  boolean killsOnly;

  private MutantShare part = MutantShare.ALL;

  @Option(
      names = "--part",
      paramLabel = "K/N",
      description = "Takes one of N seeded samples, which together hold every mutant.")
  void choosePart(String text) {
    part = MutantShare.parse(text);
  }

  private final PrintWriter out;
  private final Map<String, MutationScore> byOperator = new TreeMap<>();
  private final MutationScore total = new MutationScore();

  MutantsCommand(PrintWriter out) {
    this.out = out;
  }

  @Override
  public Integer call() throws IOException, Rejection {
    List<Assignment> assignments = selection.assignments();
    SandboxPool.keepWarm();
    out.println(MutationScore.HEADING);
    int problems = 0;
    for (Assignment assignment : assignments) {
      problems += run(assignment);
    }
    out.println();
    byOperator.forEach((operator, score) -> out.println(score.row(operator)));
    out.println();
    out.println(total.row("total"));
    total.shares().forEach(out::println);
    out.println("problems: " + problems);
    return problems == 0 ? 0 : 1;
  }

  private int run(Assignment assignment) throws IOException, Rejection {
    Predicate<String> isInPart = key -> part.holds(assignment.id() + "\t" + key);
    Set<String> explained = new LinkedHashSet<>(Survivors.explained(assignment.reference()));
    explained.removeIf(isInPart.negate());
    var examiner = new Examiner(assignment);
    var grader = new Grader(assignment);
    var score = new MutationScore();
    Set<String> survivors = new LinkedHashSet<>();
    List<String> problems = new ArrayList<>();
    List<String> details = new ArrayList<>();
    List<Variant> mutants =
        Mutants.of(examiner.reference()).stream()
            .filter(mutant -> isInPart.test(mutant.key()))
            .toList();
    if (mutants.isEmpty() && !part.equals(MutantShare.ALL)) {
      return 0;
    }
    // Were the reference itself to fail, every mutant would count as killed.
    Fate unchanged = examiner.examine(examiner.reference());
    if (unchanged.end() != Fate.End.PASSED) {
      out.println(assignment.id() + ": the reference does not pass: " + unchanged);
      return 1;
    }
    for (Variant mutant : mutants) {
      Fate fate = examiner.examine(mutant.sources());
      List<MutationScore> scores =
          List.of(
              score,
              total,
              byOperator.computeIfAbsent(mutant.operator(), key -> new MutationScore()));
      scores.forEach(one -> one.add(fate));
      String detail = mutant.key() + "\t" + fate;
      if (fate.end() == Fate.End.PASSED) {
        survivors.add(mutant.key());
      } else if (fate.end() == Fate.End.UNDECIDED) {
        problems.add(detail);
      } else if (fate.end() == Fate.End.FAILED && !killsOnly) {
        Diagnosis diagnosis =
            Diagnosis.of(
                grader, mutant.sources(), Mutants.changedLines(examiner.reference(), mutant));
        scores.forEach(one -> one.add(diagnosis));
        detail += "\t" + diagnosis;
      }
      if (verbose) {
        details.add(detail);
      }
    }
    problems.addAll(Survivors.mismatches(survivors, explained));
    out.println(score.row(assignment.id()));
    Stream.concat(details.stream(), problems.stream()).forEach(line -> out.println("  " + line));
    return problems.size();
  }
}
