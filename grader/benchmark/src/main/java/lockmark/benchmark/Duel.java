package lockmark.benchmark;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import lockmark.assignment.Assignment;
import lockmark.assignment.AssignmentException;
import lockmark.assignment.Sample;
import lockmark.benchmark.lincheck.LincheckRun;
import lockmark.harness.context.Context;
import lockmark.intake.Intake;
import lockmark.intake.Rejection;
import lockmark.intake.SourceFile;
import lockmark.pipeline.Materials;
import lockmark.protocol.Wire;
import lockmark.protocol.plan.Call;
import lockmark.protocol.plan.StressScenario;
import lockmark.protocol.result.Details;
import lockmark.protocol.result.Stage;
import lockmark.report.Report;
import lockmark.report.Verdict;
import org.jspecify.annotations.Nullable;

/** Lockmark and Lincheck, in turn, on one assignment's samples and reference. */
final class Duel {
  /** A student looks at a report, and edits, before saving again. */
  private static final long MILLIS_BETWEEN_SAVES = 1_000;

  private static final int MOST_STEPS = 400_000;

  /**
   * One wrong sample.
   *
   * @param lincheck its run up to the first failing scenario, or to the limit
   * @param lincheckShrunk the same with that scenario cut down, as Lockmark's always is
   */
  record Fault(
      String name,
      Checked lockmark,
      double watchSeconds,
      Measured lincheck,
      Measured lincheckShrunk) {
    boolean lockmarkFound() {
      return lockmark.report().verdict() == Verdict.FAIL;
    }

    boolean lincheckFound() {
      return isFault(lincheck);
    }
  }

  /** The reference. The rates are whole executions a second, on one scenario. */
  record Correct(
      Measured javac, Checked quick, Checked full, double lockmarkRate, double lincheckRate) {}

  private final Assignment assignment;
  private final Materials materials;
  private final Path scratch;
  private final Duration limit;

  Duel(Assignment assignment, Path scratch, Duration limit) throws IOException {
    this.assignment = assignment;
    this.scratch = Files.createDirectories(scratch);
    this.limit = limit;
    materials = new Materials(assignment);
    if (!LincheckRun.suits(assignment.plan(Set.of(), true))) {
      throw new AssignmentException("Lincheck cannot test " + assignment.id());
    }
  }

  List<Fault> faults() throws IOException, InterruptedException, Rejection {
    List<Path> samples =
        Sample.of(assignment).stream()
            .filter(s -> !s.expected().isEmpty())
            .map(Sample::path)
            .toList();
    List<Double> watched = new ArrayList<>();
    try (var watch =
        new Watched(
            assignment.folder().toString(), scratch.resolve("watched"), assignment.reference())) {
      for (Path sample : samples) {
        Thread.sleep(MILLIS_BETWEEN_SAVES);
        watched.add(watch.save(sample));
      }
    }
    List<Fault> faults = new ArrayList<>();
    for (Path sample : samples) {
      Measured first = lincheck(sample, null, false);
      faults.add(
          new Fault(
              assignment.id() + "/" + sample.getFileName(),
              check(sample, true),
              watched.get(faults.size()),
              first,
              isFault(first) ? lincheck(sample, null, true) : first));
    }
    return faults;
  }

  private static boolean isFault(Measured lincheck) {
    return lincheck.output().contains(LincheckRun.FAULT);
  }

  Correct correct() throws IOException, InterruptedException, Rejection {
    StressScenario scenario = doubled(assignment.plan(Set.of(), true).stress().get(0));
    String rate = lincheck(assignment.reference(), scenario, false).output().strip();
    if (!rate.matches("[\\d.E]+")) {
      throw new IOException(
          "Lincheck does not pass the reference of " + assignment.id() + ": " + rate);
    }
    return new Correct(
        javac(),
        check(assignment.reference(), true),
        check(assignment.reference(), false),
        lockmarkRate(scenario),
        Double.parseDouble(rate));
  }

  /** Twice the calls, so that Lincheck does not run out of schedules before it has warmed up. */
  private static StressScenario doubled(StressScenario scenario) {
    return new StressScenario(
        scenario.arguments(),
        scenario.setup(),
        scenario.threads().stream()
            .map(calls -> Stream.concat(calls.stream(), calls.stream()).toList())
            .toList(),
        scenario.after());
  }

  private Checked check(Path solution, boolean quick) throws IOException, InterruptedException {
    return Checked.of(List.of(), assignment.folder().toString(), solution, quick);
  }

  private Measured lincheck(Path solution, @Nullable StressScenario timed, boolean shrinks)
      throws IOException, InterruptedException, Rejection {
    Context context = BenchmarkJobs.study(assignment, materials, solution);
    Path file = scratch.resolve("task");
    try (OutputStream out = Files.newOutputStream(file)) {
      Wire.write(
          out,
          LincheckRun.Task.class,
          new LincheckRun.Task(context.job(), context.empty(), timed, shrinks));
    }
    return Measured.run(
        List.of(
            tool("java"),
            "-cp",
            System.getProperty("java.class.path"),
            LincheckRun.class.getName(),
            file.toString()),
        timed == null && !shrinks ? limit : Duration.ofMinutes(5));
  }

  private Measured javac() throws IOException, InterruptedException, Rejection {
    Path folder = Files.createDirectories(scratch.resolve("javac"));
    List<String> command =
        new ArrayList<>(
            List.of(tool("javac"), "-sourcepath", folder.toString(), "-d", folder.toString()));
    Files.writeString(
        folder.resolve("ThreadID.java"), "class ThreadID { static int get() { return 0; } }");
    for (SourceFile source : Intake.read(assignment.reference())) {
      command.add(Files.writeString(folder.resolve(source.path()), source.text()).toString());
    }
    Measured run = Measured.run(command);
    if (run.status() != 0) {
      throw new IOException("javac rejects the reference of " + assignment.id());
    }
    return run;
  }

  /**
   * The scenario is sampled, since only then does every execution run from its start to its end.
   */
  private double lockmarkRate(StressScenario scenario) throws IOException, InterruptedException {
    Path folder = Files.createDirectories(scratch.resolve("sampled"));
    Files.writeString(
        folder.resolve("assignment.yaml"),
        String.format(
            Locale.ROOT,
            "{formatVersion: 1, extends: %s, demands: [], budgetFactor: 1, checks: {safety: {scenarios: [{setup: %s, threads: [%s], after: %s, sample: true, budget: %d}]}}}",
            assignment.id(),
            written(scenario.setup()),
            scenario.threads().stream().map(Duel::written).collect(joining(", ")),
            written(scenario.after()),
            MOST_STEPS));
    Report.StageReport stage =
        Checked.of(List.of(), folder.toString(), assignment.reference(), true)
            .report()
            .stage(Stage.EXPLORE);
    return ((Details.Exploration) requireNonNull(stage.details())).checks().get(0).executions()
        * 1000.0
        / stage.millis();
  }

  private static String written(List<Call> calls) {
    return calls.stream().map(Call::toString).collect(joining(" ", "\"", "\""));
  }

  private static String tool(String name) {
    return Path.of(System.getProperty("java.home"), "bin", name).toString();
  }
}
