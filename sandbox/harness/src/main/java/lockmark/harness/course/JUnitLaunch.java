package lockmark.harness.course;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiFunction;
import org.junit.jupiter.engine.JupiterTestEngine;
import org.junit.platform.engine.FilterResult;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.PostDiscoveryFilter;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherConfig;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.runner.Description;
import org.junit.runner.JUnitCore;
import org.junit.runner.Request;
import org.junit.runner.Result;
import org.junit.runner.manipulation.Filter;

/**
 * Runs a class's test method, or all of them for an empty name, with JUnit itself. It is loaded by
 * the {@link CourseLoader}, so it answers in the JDK's types: what each case that ran has thrown.
 */
public final class JUnitLaunch implements BiFunction<Class<?>, String, List<Optional<Throwable>>> {
  @Override
  public List<Optional<Throwable>> apply(Class<?> type, String method) {
    List<Optional<Throwable>> outcomes = new CopyOnWriteArrayList<>();
    if (!runsWithJupiter(type, method, outcomes)) {
      runWithJUnit4(type, method, outcomes);
    }
    return outcomes;
  }

  private static boolean runsWithJupiter(
      Class<?> type, String method, List<Optional<Throwable>> outcomes) {
    var launcher =
        LauncherFactory.create(
            LauncherConfig.builder()
                .enableTestEngineAutoRegistration(false)
                .enableTestExecutionListenerAutoRegistration(false)
                .addTestEngines(new JupiterTestEngine())
                .build());
    PostDiscoveryFilter named = test -> FilterResult.includedIf(isWanted(test, type, method));
    var plan =
        launcher.discover(
            LauncherDiscoveryRequestBuilder.request()
                .selectors(DiscoverySelectors.selectClass(type))
                .filters(named)
                .enableImplicitConfigurationParameters(false)
                .build());
    if (!plan.containsTests()) {
      return false;
    }
    launcher.execute(
        plan,
        new TestExecutionListener() {
          @Override
          public void executionFinished(TestIdentifier test, TestExecutionResult result) {
            if (result.getStatus() == TestExecutionResult.Status.FAILED
                || (test.isTest() && result.getStatus() != TestExecutionResult.Status.ABORTED)) {
              outcomes.add(result.getThrowable());
            }
          }
        });
    return true;
  }

  private static boolean isWanted(TestDescriptor test, Class<?> type, String method) {
    return method.isEmpty()
        || (test.getSource().orElse(null) instanceof MethodSource source
            && source.getMethodName().equals(method)
            && source.getClassName().equals(type.getName()));
  }

  private static void runWithJUnit4(
      Class<?> type, String method, List<Optional<Throwable>> outcomes) {
    Filter named =
        new Filter() {
          @Override
          public boolean shouldRun(Description test) {
            return method.isEmpty()
                || method.equals("suite")
                || String.valueOf(test.getMethodName()).split("[\\[( ]", -1)[0].equals(method)
                || test.getChildren().stream().anyMatch(this::shouldRun);
          }

          @Override
          public String describe() {
            return method;
          }
        };
    Result result = new JUnitCore().run(Request.aClass(type).filterWith(named));
    result.getFailures().forEach(failure -> outcomes.add(Optional.of(failure.getException())));
    if (outcomes.isEmpty() && result.getRunCount() > result.getAssumptionFailureCount()) {
      outcomes.add(Optional.empty());
    }
  }
}
