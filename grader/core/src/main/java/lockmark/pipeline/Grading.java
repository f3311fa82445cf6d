package lockmark.pipeline;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import lockmark.allowance.AllowanceCheck;
import lockmark.assignment.Assignment;
import lockmark.assignment.AssignmentException;
import lockmark.bind.Binder;
import lockmark.bind.Bound;
import lockmark.intake.Intake;
import lockmark.intake.Rejection;
import lockmark.intake.SourceFile;
import lockmark.launcher.Sandbox;
import lockmark.launcher.SandboxException;
import lockmark.lint.Lints;
import lockmark.protocol.Job;
import lockmark.protocol.Reply;
import lockmark.protocol.Request;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Stage;
import lockmark.protocol.result.StageResult;
import lockmark.reach.Reach;
import lockmark.reach.StaticState;
import lockmark.report.Report;
import org.jspecify.annotations.Nullable;

/** One submission's way through the stages. */
final class Grading {
  private interface Work {
    StageResult run() throws Rejection, IOException, SandboxException;
  }

  private final Assignment assignment;
  private final Supplier<Materials> materials;
  private final Options options;
  private final Consumer<Stage> onStage;
  private final Scorecard scorecard;
  private final StringBuilder output = new StringBuilder();
  private List<SourceFile> sources = List.of();
  private @Nullable Bound bound;
  private @Nullable Reach reach;

  Grading(
      Assignment assignment,
      Supplier<Materials> materials,
      Options options,
      Consumer<Stage> onStage) {
    this.assignment = assignment;
    this.materials = materials;
    this.options = options;
    this.onStage = onStage;
    scorecard = new Scorecard(assignment.rubric());
  }

  Graded run(Path submission) {
    try (var checking = new LazySandbox(Sandbox.Purpose.CHECKING, options.isolation(), this::job);
        var measuring =
            new LazySandbox(Sandbox.Purpose.MEASURING, options.isolation(), this::job)) {
      checking.startEarly();
      stage(
          Stage.INTAKE,
          () -> {
            sources = Intake.read(submission);
            return StageResult.of();
          });
      stage(
          Stage.COMPILE,
          () -> {
            bound = Binder.bind(sources, assignment.shape(), options.className());
            return StageResult.of();
          });
      stage(Stage.STATIC, this::inspect);
      stage(Stage.FUNCTIONAL, () -> ask(checking, Stage.FUNCTIONAL));
      stage(Stage.EXPLORE, () -> ask(checking, Stage.EXPLORE));
      checking.stop();
      stage(Stage.STRESS, () -> onRealCores(measuring, Stage.STRESS));
      stage(Stage.CONTENTION, () -> onRealCores(measuring, Stage.CONTENTION));
    }
    return new Graded(
        scorecard.report(assignment.id(), options.isolation().get(), binding(), output.toString()),
        sources);
  }

  private void stage(Stage stage, Work work) {
    if (!scorecard.isOpen() && !(options.allStages() && scorecard.failedAt() == Stage.EXPLORE)) {
      return;
    }
    onStage.accept(stage);
    long start = System.nanoTime();
    StageResult result;
    try {
      result = work.run();
    } catch (Rejection rejection) {
      result = StageResult.of(rejection.findings(), null);
    } catch (SandboxException | AssignmentException e) {
      result = StageResult.inconclusive(String.valueOf(e.getMessage()));
    } catch (IOException | RuntimeException e) {
      result = StageResult.inconclusive("the grader failed: " + e);
    }
    scorecard.record(stage, result, TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start));
  }

  private StageResult inspect() {
    Bound submission = requireNonNull(bound);
    reach = Reach.of(submission.program());
    List<Finding> findings = new ArrayList<>(AllowanceCheck.run(reach, assignment.allowance()));
    Lints.Result lints = Lints.run(submission.sources(), reach);
    findings.addAll(lints.findings());
    String note =
        lints.unread().isEmpty()
            ? null
            : "no warnings were looked for in "
                + String.join(", ", lints.unread())
                + ", which the source analyser cannot read";
    return new StageResult(StageResult.of(findings, null).status(), note, findings, null);
  }

  private Job job() {
    Bound submission = requireNonNull(bound);
    Set<String> absent = new HashSet<>();
    assignment.shape().methods().forEach(member -> absent.add(member.operation().name()));
    absent.removeAll(submission.methods().keySet());
    return new Job(
        assignment.plan(absent, submission.takesArguments()),
        submission.program(),
        materials.get().reference(),
        materials.get().specification(),
        StaticState.isKept(requireNonNull(reach)),
        options.cores());
  }

  private StageResult onRealCores(LazySandbox sandbox, Stage stage) throws SandboxException {
    if (options.quick()) {
      return StageResult.skipped("not tried: --quick leaves it out");
    } else if (options.cores() < 2) {
      return StageResult.skipped("not tried: it needs two cores, and only one is available");
    }
    return ask(sandbox, stage);
  }

  private StageResult ask(LazySandbox sandbox, Stage stage) throws SandboxException {
    Reply reply = sandbox.run(new Request(stage, options.replays()));
    if (output.isEmpty()) {
      output.append(reply.output());
    }
    return reply.result();
  }

  private Report.@Nullable Binding binding() {
    return bound == null
        ? null
        : new Report.Binding(
            bound.className(),
            bound.constructor(),
            bound.methods(),
            bound.sources().stream().map(SourceFile::path).toList());
  }
}
