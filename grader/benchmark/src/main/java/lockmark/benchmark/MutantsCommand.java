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
import java.util.stream.Stream;
import lockmark.assignment.Assignment;
import lockmark.intake.Rejection;
import lockmark.mutation.Mutants;
import lockmark.mutation.Variant;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "mutants", description = "Checks that every faulty mutant of a reference fails.")
final class MutantsCommand implements Callable<Integer> {
  @Mixin final AssignmentChoice selection = new AssignmentChoice();

  @Option(names = "--verbose", description = "Says what became of each mutant.")
  boolean verbose;

  private final PrintWriter out;
  private final Map<String, MutationScore> byOperator = new TreeMap<>();
  private final MutationScore total = new MutationScore();

  MutantsCommand(PrintWriter out) {
    this.out = out;
  }

  @Override
  public Integer call() throws IOException, Rejection {
    List<Assignment> assignments = selection.assignments();
    out.println(MutationScore.HEADING);
    int problems = 0;
    for (Assignment assignment : assignments) {
      problems += run(assignment);
    }
    out.println();
    byOperator.forEach((operator, score) -> out.println(score.row(operator)));
    out.println();
    out.println(total.row("total"));
    out.println("problems: " + problems);
    return problems == 0 ? 0 : 1;
  }

  private int run(Assignment assignment) throws IOException, Rejection {
    Set<String> explained = Survivors.explained(assignment.reference());
    var examiner = new Examiner(assignment);
    var score = new MutationScore();
    Set<String> survivors = new LinkedHashSet<>();
    List<String> problems = new ArrayList<>();
    List<String> details = new ArrayList<>();
    // Were the reference itself to fail, every mutant would count as killed.
    Fate unchanged = examiner.examine(examiner.reference());
    if (unchanged.end() != Fate.End.PASSED) {
      out.println(assignment.id() + ": the reference does not pass: " + unchanged);
      return 1;
    }
    for (Variant mutant : Mutants.of(examiner.reference())) {
      Fate fate = examiner.examine(mutant.sources());
      score.add(fate);
      total.add(fate);
      byOperator.computeIfAbsent(mutant.operator(), key -> new MutationScore()).add(fate);
      String detail = mutant.key() + "\t" + fate;
      if (fate.end() == Fate.End.PASSED) {
        survivors.add(mutant.key());
      } else if (fate.end() == Fate.End.UNDECIDED) {
        problems.add(detail);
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
