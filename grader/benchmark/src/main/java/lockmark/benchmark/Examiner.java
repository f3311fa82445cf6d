package lockmark.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import lockmark.allowance.AllowanceCheck;
import lockmark.assignment.Assignment;
import lockmark.bind.Binder;
import lockmark.bind.Bound;
import lockmark.explorer.Explorer;
import lockmark.harness.context.Context;
import lockmark.harness.functional.FunctionalStage;
import lockmark.intake.Intake;
import lockmark.intake.Rejection;
import lockmark.intake.SourceFile;
import lockmark.lint.Lints;
import lockmark.lint.Writers;
import lockmark.pipeline.Grader;
import lockmark.pipeline.Materials;
import lockmark.pipeline.Options;
import lockmark.protocol.Job;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.StageResult;
import lockmark.protocol.result.Status;
import lockmark.reach.Reach;
import lockmark.report.Report;
import lockmark.report.Verdict;

/**
 * Puts copies of a reference through the quick stages. They are our own code, so they run in this
 * JVM, and stop at the first stage that fails.
 */
final class Examiner {
  private final Assignment assignment;
  private final List<SourceFile> reference;
  private final Materials materials;
  private final Context original;

  Examiner(Assignment assignment) throws IOException, Rejection {
    this.assignment = assignment;
    reference = Intake.read(assignment.reference());
    materials = new Materials(assignment);
    original = BenchmarkJobs.study(assignment, materials, assignment.reference());
  }

  List<SourceFile> reference() {
    return reference;
  }

  Fate examine(List<SourceFile> sources) throws IOException {
    Bound bound;
    try {
      bound = Binder.bind(materials.withSupplied(sources), assignment.shape(), null);
    } catch (Rejection rejection) {
      return new Fate(Fate.End.UNCOMPILABLE, "", rejection.findings().get(0).message());
    }
    Reach reach = Reach.of(bound.program());
    List<Finding> findings = new ArrayList<>(AllowanceCheck.run(reach, assignment.allowance()));
    findings.addAll(
        Lints.run(
                bound.sources(),
                reach,
                Writers.of(
                    assignment.plan(bound.absent(assignment.shape()), bound.takesArguments())))
            .findings());
    Job job = BenchmarkJobs.of(assignment, bound, original.job().specification());
    var context = Context.of(job, original.specification(), original.empty(), original.fixedSize());
    List<Supplier<StageResult>> stages =
        List.of(() -> StageResult.of(findings, null), () -> test(context), () -> explore(context));
    for (Supplier<StageResult> stage : stages) {
      StageResult result = stage.get();
      if (result.status() == Status.INCONCLUSIVE) {
        return inSandbox(sources);
      }
      Fate fate = Fate.of(result.findings().stream().map(assignment.rubric()::weigh).toList());
      if (fate.end() == Fate.End.FAILED) {
        return fate;
      }
    }
    return Fate.of(List.of());
  }

  private static StageResult explore(Context context) {
    return new Explorer(context.target(context.plan())).run(null);
  }

  private static StageResult test(Context context) {
    PrintStream out = System.out;
    System.setOut(new PrintStream(OutputStream.nullOutputStream(), false, UTF_8));
    try {
      return FunctionalStage.run(context);
    } finally {
      System.setOut(out);
    }
  }

  private Fate inSandbox(List<SourceFile> sources) throws IOException {
    Path archive = Files.createTempFile("lockmark-variant", ".zip");
    try {
      try (var zip = new ZipOutputStream(Files.newOutputStream(archive))) {
        for (SourceFile source : sources) {
          zip.putNextEntry(new ZipEntry(source.path()));
          zip.write(source.text().getBytes(UTF_8));
        }
      }
      Report report =
          new Grader(assignment).grade(archive, Options.of(true, null), stage -> {}).report();
      if (report.verdict() != Verdict.ERROR) {
        return Fate.of(report.findings());
      }
      String reasons =
          report.stages().stream()
              .filter(stage -> stage.status() == Status.INCONCLUSIVE)
              .map(Report.StageReport::reason)
              .collect(joining("; "));
      return new Fate(Fate.End.UNDECIDED, "", reasons);
    } finally {
      Files.delete(archive);
    }
  }
}
