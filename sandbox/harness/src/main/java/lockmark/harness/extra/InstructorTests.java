package lockmark.harness.extra;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import lockmark.harness.context.Context;
import lockmark.harness.watch.Blame;
import lockmark.harness.watch.Halt;
import lockmark.harness.watch.Watchdog;
import lockmark.oracle.TrustedLoader;
import lockmark.protocol.TestCode;
import lockmark.protocol.result.Details;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Kind;
import lockmark.protocol.result.Stage;
import lockmark.protocol.result.StageResult;
import lockmark.protocol.result.Status;
import lockmark.testing.Submission;
import org.junit.jupiter.engine.JupiterTestEngine;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherConfig;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/** Runs the selected tests with JUnit Jupiter, in a class loader that the submission cannot see. */
public final class InstructorTests implements TestExecutionListener {
  private static final int MAX_MESSAGE = 500;

  private final List<Details.TestRun> runs = new CopyOnWriteArrayList<>();
  private final List<Finding> findings = new CopyOnWriteArrayList<>();

  private InstructorTests() {}

  public static StageResult run(Context context, TestCode code) throws Halt {
    var views = new Views(context);
    Submission.connect(views);
    var tests = new InstructorTests();
    CompletableFuture<Void> done =
        CompletableFuture.runAsync(() -> tests.launch(code), task -> views.thread(0, task).start());
    Watchdog.await(
        Stage.FUNCTIONAL,
        done::isDone,
        () -> List.copyOf(views.threads),
        () -> views.calls.get() + tests.runs.size());
    String failure =
        done.handle((nothing, thrown) -> thrown == null ? "" : String.valueOf(thrown.getCause()))
            .join();
    if (!failure.isEmpty() || (tests.runs.isEmpty() && tests.findings.isEmpty())) {
      return StageResult.inconclusive(
          "the assignment's tests "
              + code.selector()
              + " did not run"
              + (failure.isEmpty() ? "" : ": " + failure));
    }
    return StageResult.of(
        List.copyOf(tests.findings), new Details.Functional(List.copyOf(tests.runs)));
  }

  private void launch(TestCode code) {
    Thread.currentThread()
        .setContextClassLoader(
            new TrustedLoader(code.classes(), InstructorTests.class.getClassLoader()));
    String selector = code.selector();
    LauncherFactory.create(
            LauncherConfig.builder()
                .enableTestEngineAutoRegistration(false)
                .addTestEngines(new JupiterTestEngine())
                .build())
        .execute(
            LauncherDiscoveryRequestBuilder.request()
                .selectors(
                    selector.contains("#")
                        ? DiscoverySelectors.selectMethod(selector)
                        : DiscoverySelectors.selectClass(selector))
                .enableImplicitConfigurationParameters(false)
                .build(),
            this);
  }

  @Override
  public void executionFinished(TestIdentifier test, TestExecutionResult result) {
    boolean failed = result.getStatus() == TestExecutionResult.Status.FAILED;
    if (test.isTest()) {
      runs.add(new Details.TestRun(test.getDisplayName(), failed ? Status.FAILED : Status.PASSED));
    }
    if (failed) {
      findings.add(
          describe("the test " + test.getDisplayName(), result.getThrowable().orElseThrow()));
    }
  }

  private static Finding describe(String test, Throwable thrown) {
    if (thrown instanceof AssertionError
        && thrown.getClass().getClassLoader() == InstructorTests.class.getClassLoader()) {
      String message = String.valueOf(thrown.getMessage());
      return Finding.of(
          Kind.WRONG_RESULT,
          Stage.FUNCTIONAL,
          test + " failed: " + message.substring(0, Math.min(message.length(), MAX_MESSAGE)));
    }
    boolean wrapped =
        thrown instanceof java.lang.reflect.UndeclaredThrowableException
            && thrown.getClass().getClassLoader() == null;
    return Blame.thrown(
        Stage.FUNCTIONAL, test, wrapped ? requireNonNull(thrown.getCause()) : thrown);
  }
}
