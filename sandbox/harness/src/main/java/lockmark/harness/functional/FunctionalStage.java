package lockmark.harness.functional;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lockmark.explorer.Explorer;
import lockmark.harness.context.Context;
import lockmark.harness.watch.Halt;
import lockmark.machine.code.Unmodelled;
import lockmark.machine.run.Machine;
import lockmark.machine.step.Misconduct;
import lockmark.oracle.Specification;
import lockmark.protocol.plan.Example;
import lockmark.protocol.plan.Model;
import lockmark.protocol.plan.Sequences;
import lockmark.protocol.result.Details;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Stage;
import lockmark.protocol.result.StageResult;
import lockmark.protocol.result.Status;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherConfig;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/**
 * Runs the plan's contract tests and seeded sequences through the JUnit Platform. The submission
 * runs on the explorer's machine, so that no real clock, hash or thread can sway a result.
 */
public final class FunctionalStage {
  private FunctionalStage() {}

  /** Loads the platform's classes by running no test at all. */
  public static void warmUp() {
    launch(Map.of());
  }

  public static StageResult run(Context context) {
    return run(context, false);
  }

  /** If {@code hasty}, a long call is soon taken to hang. That is no ground for a verdict. */
  public static StageResult run(Context context, boolean hasty) {
    var comparison = new Comparison(context);
    Explorer explorer =
        context.plan().model() == Model.PARALLEL
            ? new Explorer(context.target(context.plan()))
            : null;
    Map<String, ContractEngine.Body> tests = new LinkedHashMap<>();
    for (Example example : context.plan().examples()) {
      tests.put(
          example.name(),
          explorer == null
              ? () ->
                  failOn(
                      comparison
                          .run(example, hasty)
                          .map(d -> hasty ? d.finding() : comparison.explain(example, d.finding())))
              : () -> failUnlessPassed(explorer.test(example)));
    }
    Sequences sequences = context.plan().sequences();
    Specification specification = context.specification();
    if (sequences != null && specification != null) {
      tests.put(
          sequences.count() + " seeded sequences of " + sequences.length() + " calls",
          () ->
              failOn(
                  new SeededSequences(context, specification, comparison).run(sequences, hasty)));
    }
    tests.replaceAll((name, test) -> () -> onMachine(test));
    context.machine().printTo(System.out::print);
    try {
      return tests.isEmpty()
          ? StageResult.skipped("no call of this assignment can run alone")
          : hasty ? firstFailure(tests.values()) : launch(tests);
    } finally {
      context.machine().printTo(null);
    }
  }

  private static void onMachine(ContractEngine.Body test) throws Halt {
    try {
      Machine.restarting(
          () -> {
            test.run();
            return true;
          });
    } catch (Misconduct e) {
      throw new Halt(e.finding(Stage.FUNCTIONAL));
    } catch (Unmodelled e) {
      throw new Halt(Explorer.unmodelled(e));
    }
  }

  private static void failUnlessPassed(StageResult result) throws Halt {
    if (result.status() != Status.PASSED) {
      throw new Halt(result);
    }
  }

  private static void failOn(Optional<Finding> finding) throws Halt {
    if (finding.isPresent()) {
      throw new Halt(finding.get());
    }
  }

  /** Spares the platform's start, for a caller who needs no list of the tests. */
  private static StageResult firstFailure(Collection<ContractEngine.Body> tests) {
    try {
      for (ContractEngine.Body test : tests) {
        test.run();
      }
      return StageResult.of();
    } catch (Halt halt) {
      return halt.result();
    }
  }

  private static StageResult launch(Map<String, ContractEngine.Body> tests) {
    LauncherConfig config =
        LauncherConfig.builder()
            .enableTestEngineAutoRegistration(false)
            .enableTestExecutionListenerAutoRegistration(false)
            .enableLauncherSessionListenerAutoRegistration(false)
            .enableLauncherDiscoveryListenerAutoRegistration(false)
            .enablePostDiscoveryFilterAutoRegistration(false)
            .addTestEngines(new ContractEngine(tests))
            .build();
    var tally = new Tally();
    LauncherFactory.create(config)
        .execute(
            LauncherDiscoveryRequestBuilder.request()
                .enableImplicitConfigurationParameters(false)
                .build(),
            tally);
    StageResult result = tally.result;
    return new StageResult(
        result.status(), result.reason(), result.findings(), new Details.Functional(tally.runs));
  }

  private static final class Tally implements TestExecutionListener {
    final List<Details.TestRun> runs = new ArrayList<>();
    StageResult result = StageResult.of();

    @Override
    public void executionSkipped(TestIdentifier test, String reason) {
      runs.add(new Details.TestRun(test.getDisplayName(), Status.SKIPPED));
    }

    @Override
    public void executionFinished(TestIdentifier test, TestExecutionResult outcome) {
      outcome
          .getThrowable()
          .ifPresent(
              t ->
                  result =
                      t instanceof Halt halt
                          ? halt.result()
                          : StageResult.inconclusive("the harness failed: " + t));
      if (test.isTest()) {
        runs.add(new Details.TestRun(test.getDisplayName(), result.status()));
      }
    }
  }
}
