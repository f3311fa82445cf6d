package lockmark.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import lockmark.assignment.AdoptedCourse;
import lockmark.assignment.Assignment;
import lockmark.assignment.Catalog;
import lockmark.authoring.MissedMutants;
import lockmark.authoring.MissedMutants.Reception;
import lockmark.authoring.Verification;
import lockmark.launcher.SandboxPool;
import lockmark.pipeline.Options;
import lockmark.text.Printable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code lockmark assignment verify}. */
@Command(
    name = "verify",
    description =
        "Grade an assignment's reference, starter and samples, and check that each gets what it should.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class AssignmentVerifyCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Parameters(
      arity = "0..*",
      paramLabel = "ASSIGNMENT",
      description = "Catalog ids or folders; by default the whole catalog.")
  List<String> assignments = List.of();

  @Option(
      names = "--full",
      description = "Also run jcstress and the timed runs, one solution at a time.")
  boolean full;

  @Override
  public Integer call() throws IOException {
    PrintWriter out = spec.commandLine().getOut();
    SandboxPool.keepWarm();
    Catalog catalog = Catalog.installed();
    Options options = Options.of(!full, null);
    List<Assignment> found =
        (assignments.isEmpty() ? catalog.ids() : assignments).stream().map(catalog::find).toList();
    found.forEach(each -> Warnings.print(spec.commandLine().getErr(), each.warnings()));
    boolean timed =
        full
            || found.stream()
                .flatMap(one -> one.course().stream())
                .anyMatch(AdoptedCourse::measuresSpeed);
    ExecutorService workers = Executors.newFixedThreadPool(timed ? 1 : options.cores());
    try {
      List<Map.Entry<String, CompletableFuture<Optional<String>>>> results = new ArrayList<>();
      for (Assignment assignment : found) {
        Verification.claims(assignment, options)
            .forEach(
                claim ->
                    results.add(
                        Map.entry(
                            assignment.id() + ": " + claim.name(),
                            CompletableFuture.supplyAsync(claim.test(), workers))));
      }
      int failed = 0;
      for (var result : results) {
        Optional<String> problem = result.getValue().join();
        out.println(
            Printable.of(
                (problem.isEmpty() ? "ok      " : "NOT SO  ")
                    + result.getKey()
                    + problem.map(": "::concat).orElse("")));
        failed += problem.isEmpty() ? 0 : 1;
      }
      for (Assignment assignment : found) {
        if (assignment.course().isPresent() && !Files.exists(assignment.reference())) {
          out.println(
              Printable.of(assignment.id())
                  + ": with a model solution in reference, the tests could be checked too");
        } else {
          tryMutants(assignment, options, workers);
        }
      }
      out.println((results.size() - failed) + " passed, " + failed + " failed");
      return failed == 0 ? 0 : 1;
    } finally {
      workers.shutdownNow();
    }
  }

  /** A missed mutant may be as right as the model solution, so none fails the verification. */
  private void tryMutants(Assignment assignment, Options options, ExecutorService workers) {
    PrintWriter out = spec.commandLine().getOut();
    List<MissedMutants.Trial> trials = MissedMutants.of(assignment, options);
    List<CompletableFuture<Reception>> receptions =
        trials.stream()
            .map(trial -> CompletableFuture.supplyAsync(trial.reception(), workers))
            .toList();
    int caught = 0;
    int valid = 0;
    for (int i = 0; i < trials.size(); i++) {
      Reception reception = receptions.get(i).join();
      caught += reception == Reception.CAUGHT ? 1 : 0;
      valid += reception == Reception.INVALID ? 0 : 1;
      if (reception == Reception.MISSED || reception == Reception.UNKNOWN) {
        String word = reception == Reception.MISSED ? "missed  " : "unknown ";
        out.println(Printable.of(word + assignment.id() + ": " + trials.get(i).slip()));
      }
    }
    if (!trials.isEmpty()) {
      out.println(
          Printable.of(assignment.id())
              + ": the tests catch "
              + caught
              + " of "
              + valid
              + " mutants of the model solution");
    }
  }
}
