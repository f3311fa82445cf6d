package lockmark.pipeline;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import lockmark.allowance.AllowanceCheck;
import lockmark.analysis.Analysis;
import lockmark.assignment.Assignment;
import lockmark.assignment.Extra;
import lockmark.bind.Bound;
import lockmark.bind.Gap;
import lockmark.intake.Rejection;
import lockmark.intake.SourceFile;
import lockmark.launcher.SandboxException;
import lockmark.lint.Lints;
import lockmark.lint.Writers;
import lockmark.protocol.Job;
import lockmark.protocol.Program;
import lockmark.protocol.Reply;
import lockmark.protocol.Request;
import lockmark.protocol.TestCode;
import lockmark.protocol.plan.Check;
import lockmark.protocol.plan.Model;
import lockmark.protocol.plan.Plan;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Schedule;
import lockmark.protocol.result.Stage;
import lockmark.protocol.result.StageResult;
import lockmark.protocol.result.Status;
import lockmark.reach.Reach;
import lockmark.reach.StaticState;
import lockmark.report.Report;
import org.jspecify.annotations.Nullable;

/** One submission's way through the stages. */
final class Grading {
  private static final Duration REAL_RUN = Duration.ofSeconds(5);

  private final Assignment assignment;
  private final Materials materials;
  private final Options options;
  private final Consumer<Stage> onStage;
  private final Scorecard scorecard;
  private String output = "";
  private List<SourceFile> sources = List.of();
  private @Nullable Bound bound;
  private @Nullable Reach reach;
  private boolean brief;
  private @Nullable PartialPlan partial;

  Grading(Assignment assignment, Materials materials, Options options, Consumer<Stage> onStage) {
    this.assignment = assignment;
    this.materials = materials;
    this.options = options;
    this.onStage = onStage;
    scorecard = new Scorecard(assignment.rubric());
  }

  Graded run(HandIn submission) {
    try (var checking = new LazySandbox(false, options, this::job);
        var measuring = new LazySandbox(true, options, this::job)) {
      checking.start();
      stage(
          Stage.INTAKE,
          () -> {
            sources = submission.read();
            return StageResult.of();
          });
      stage(Stage.COMPILE, this::bind);
      stage(Stage.STATIC, this::inspect);
      boolean runnable = scorecard.isOpen();
      stage(Stage.FUNCTIONAL, () -> test(checking));
      stage(Stage.EXPLORE, () -> RacyFields.locate(explore(checking), brief ? List.of() : sources));
      scorecard.closeIfPartial();
      runExtras(checking, runnable);
      checking.stop();
      stage(Stage.STRESS, () -> onRealCores(measuring, Stage.STRESS));
      stage(Stage.CONTENTION, () -> onRealCores(measuring, Stage.CONTENTION));
    }
    return new Graded(
        scorecard.report(assignment.id(), options.isolation().get(), binding(), output), sources);
  }

  /** Spares the work of explaining a fault, for a caller who only asks whether there is one. */
  Grading briefly() {
    brief = true;
    return this;
  }

  /** Runs only those schedules and then the functional stage, and stops at the first that fails. */
  StageResult screen(Bound submission, Program edited, List<Schedule> schedules) {
    try (var sandbox = new LazySandbox(false, options, this::job)) {
      StageWork work =
          () -> {
            bound = submission;
            reach = Reach.of(edited);
            StageResult result =
                StageResult.of(AllowanceCheck.run(reach, assignment.allowance()), null);
            for (int i = 0; i < schedules.size() && isClean(result); i++) {
              result = sandbox.run(replay(List.of(schedules.get(i))).briefly()).result();
            }
            return isClean(result)
                ? sandbox.run(Request.of(Stage.FUNCTIONAL, null).briefly()).result()
                : result;
          };
      return work.attempt();
    }
  }

  private boolean isClean(StageResult result) {
    return result.status() != Status.INCONCLUSIVE
        && result.findings().stream().map(assignment.rubric()::weigh).noneMatch(Finding::fails);
  }

  private void stage(Stage stage, StageWork work) {
    if (scorecard.isOpen() || (options.allStages() && scorecard.failedAt() == Stage.EXPLORE)) {
      onStage.accept(stage);
      work.record(scorecard, stage);
    }
  }

  private StageResult bind() throws Rejection {
    bound = Analysis.bind(materials.withSupplied(sources), assignment.shape(), options.className());
    Gap missing = bound.missing();
    if (!missing.isEmpty() && !leaveOut(missing, missing.findings())) {
      throw new Rejection(
          missing.findings().stream()
              .map(f -> Finding.of(f.kind(), Stage.COMPILE, f.message()).at(f.file(), f.line()))
              .toList());
    }
    return StageResult.of();
  }

  /** Goes on without the gap's operations, unless that leaves nothing to check. */
  private boolean leaveOut(Gap gap, List<Finding> why) {
    var rest = new PartialPlan(wholePlan(), gap);
    if (rest.hasAnythingToRun()) {
      partial = rest;
      scorecard.leaveOut(why, rest.worth(), rest.note());
    }
    return rest.hasAnythingToRun();
  }

  /**
   * A method that only throws or returns a constant counts as missing once it has failed a test.
   */
  private StageResult test(LazySandbox sandbox) throws SandboxException {
    materials.prepareReference();
    StageResult result = ask(sandbox, Request.of(Stage.FUNCTIONAL, null));
    Gap unwritten = requireNonNull(bound).unwritten();
    if (result.status() != Status.FAILED
        || unwritten.isEmpty()
        || !leaveOut(unwritten, result.findings())) {
      return result;
    }
    sandbox.stop();
    return ask(sandbox, Request.of(Stage.FUNCTIONAL, null));
  }

  private StageResult explore(LazySandbox sandbox) throws SandboxException {
    if (partial == null) {
      return ask(sandbox, exploration());
    }
    return partial.plan().checks().isEmpty()
        ? StageResult.skipped(partial.note() + ", and so was every scenario")
        : partial.withLostChecks(ask(sandbox, exploration()));
  }

  private StageResult inspect() {
    Bound submission = requireNonNull(bound);
    reach = Reach.of(submission.program());
    List<Finding> findings = new ArrayList<>(AllowanceCheck.run(reach, assignment.allowance()));
    Lints.Result lints = Analysis.lint(submission, reach, Writers.of(wholePlan()));
    findings.addAll(lints.findings());
    String note =
        lints.unread().isEmpty()
            ? null
            : "no warnings were looked for in "
                + String.join(", ", lints.unread())
                + ", which the source analyser cannot read";
    return new StageResult(StageResult.of(findings, null).status(), note, findings, null);
  }

  /** The optional operations that the submission lacks. */
  private Set<String> absent() {
    return bound == null ? Set.of() : bound.absent(assignment.shape());
  }

  private Plan wholePlan() {
    return assignment.plan(absent(), requireNonNull(bound).takesArguments());
  }

  private Job job() {
    return new Job(
        partial == null ? wholePlan() : partial.plan(),
        requireNonNull(reach).annotated().withWording(assignment.wording()),
        materials.specification(),
        StaticState.isKept(requireNonNull(reach)),
        options.cores());
  }

  private List<Extra> extras() {
    return assignment.extras(absent()).stream()
        .filter(extra -> options.hidden() || !extra.hidden())
        .toList();
  }

  private Request exploration() {
    if (!options.replays().isEmpty()) {
      return replay(options.replays());
    }
    // Other searches ask for the reference once they have found the code safe.
    boolean drawsGraph = job().plan().model() == Model.PARALLEL;
    return brief
        ? Request.of(Stage.EXPLORE, null).briefly()
        : Request.of(Stage.EXPLORE, drawsGraph ? materials.reference() : null);
  }

  /** A schedule to replay may be an extra's. */
  private Request replay(List<Schedule> schedules) {
    Stream<Check> ofExtras = extras().stream().map(Extra::check).filter(Objects::nonNull);
    return new Request(
        Stage.EXPLORE,
        Stream.concat(job().plan().checks().stream(), ofExtras).toList(),
        schedules,
        null,
        null);
  }

  /**
   * Each extra stands alone: it runs whatever the stages found, as long as the code may run at all.
   */
  private void runExtras(LazySandbox sandbox, boolean runnable) {
    boolean clean = scorecard.isOpen();
    for (Extra extra : options.replays().isEmpty() ? extras() : List.<Extra>of()) {
      if (!clean) {
        sandbox.stop(); // a failure may have left threads spinning in it
      }
      // What the submission prints here is dropped, since it could give a hidden test away.
      StageWork work = () -> sandbox.run(request(extra)).result();
      StageResult result =
          !runnable
              ? StageResult.skipped("the code could not be run")
              : partial != null && extra.check() != null && !partial.canRunWhole(extra.check())
                  ? StageResult.skipped("it calls a method that is missing")
                  : work.attempt();
      scorecard.recordExtra(extra, result);
      clean = result.status() == Status.PASSED;
    }
  }

  private Request request(Extra extra) {
    return extra.check() != null
        ? new Request(Stage.EXPLORE, List.of(extra.check()), List.of(), null, null)
        : new Request(
            Stage.FUNCTIONAL,
            List.of(),
            List.of(),
            new TestCode(materials.tests(extra.sources()), requireNonNull(extra.junit())),
            null);
  }

  private StageResult onRealCores(LazySandbox sandbox, Stage stage) throws SandboxException {
    Optional<String> pointless = assignment.skips(stage);
    if (pointless.isPresent()) {
      return StageResult.skipped(pointless.get());
    } else if (options.quick()) {
      return StageResult.skipped("not tried: --quick leaves it out");
    } else if (options.cores() < 2) {
      return StageResult.skipped("not tried: it needs two cores, and only one is available");
    } else if (options.timeLeft().compareTo(REAL_RUN) < 0) {
      return StageResult.skipped("not tried: too little of the time allowed for grading is left");
    } else if (scorecard.toleratedRace()) {
      return StageResult.skipped(
          "not tried: a real JVM promises nothing to code with a data race, which this assignment allows");
    } else if (stage == Stage.CONTENTION && materials.reference() == null) {
      return StageResult.skipped(
          "not tried: this copy of the assignment has no model solution to compare with");
    }
    return ask(sandbox, Request.of(stage, materials.reference()));
  }

  private StageResult ask(LazySandbox sandbox, Request request) throws SandboxException {
    Reply reply = sandbox.run(request);
    output = output.isEmpty() ? reply.output() : output;
    return reply.takesReference() && materials.reference() != null
        ? sandbox.run(Request.of(request.stage(), materials.reference())).result()
        : reply.result();
  }

  private Report.@Nullable Binding binding() {
    return bound == null
        ? null
        : new Report.Binding(
            bound.className(),
            bound.constructor(),
            bound.methods(),
            bound.sources().stream().filter(s -> !s.isSupplied()).map(SourceFile::path).toList());
  }
}
