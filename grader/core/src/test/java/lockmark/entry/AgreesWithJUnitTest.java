package lockmark.entry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectUniqueId;

import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import lockmark.api.Subject;
import lockmark.intake.Intake;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.junit.platform.engine.DiscoverySelector;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.launcher.EngineFilter;
import org.junit.platform.launcher.Launcher;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.TestPlan;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.runner.RunWith;

/**
 * Runs every sample test by itself, through the adapter and through JUnit's own engines. Both must
 * find the same tests, end them in the same way, and call the same methods in the same order.
 */
class AgreesWithJUnitTest {
  private static final Launcher JUNIT = LauncherFactory.create();

  @ParameterizedTest
  @ValueSource(strings = {"Three", "Four", "Suites", "Five", "FiveParameters"})
  void inOutcomesAndOrderOfCalls(String sample) throws Exception {
    Path folder = Path.of(getClass().getResource("samples").toURI());
    EntryPoints project = EntryPoints.find(Intake.read(folder), Selection.ofTests(sample));

    List<String> ours = new ArrayList<>();
    for (Entry entry : project.entries()) {
      assertThat(entry.status()).as("%s", entry).isNotEqualTo(Entry.Status.CANNOT_RUN);
      if (entry.status() == Entry.Status.DISABLED) {
        ours.add("skipped []");
        continue;
      }
      for (World.Run run : World.run(project, entry)) {
        String end =
            run.thrown() != null
                ? failure(run.thrown())
                : run.result() == Subject.FALSE ? "aborted" : "passed";
        ours.add(end + " " + run.log());
      }
    }

    assertThat(ours)
        .hasSizeGreaterThan(4)
        .containsExactlyInAnyOrderElementsOf(real(project, sample));
  }

  /** The samples' own exceptions must come out unwrapped. Other messages may differ. */
  private static String failure(Throwable thrown) {
    assertThat(thrown).isNotInstanceOf(LinkageError.class);
    Throwable first = thrown;
    if (thrown instanceof org.opentest4j.MultipleFailuresError several) {
      first = several.getFailures().get(0);
    }
    if (first instanceof org.junit.TestCouldNotBeSkippedException) {
      first = ((org.opentest4j.MultipleFailuresError) thrown).getFailures().get(1);
    }
    String message = String.valueOf(first.getMessage());
    return message.startsWith("boom") ? "failed: " + message : "failed";
  }

  private static List<String> real(EntryPoints project, String sample) throws Exception {
    World whole = new World(project, true);
    Class<?> outer = whole.loadClass("samples." + sample);
    Stream<Class<?>> classes =
        outer.isAnnotationPresent(RunWith.class)
            ? Stream.of(outer)
            : Stream.of(outer.getDeclaredClasses())
                .filter(c -> !Modifier.isAbstract(c.getModifiers()));
    List<String> runs = new ArrayList<>();
    for (String test : execute(whole, classes.map(type -> selectClass(type)).toList()).tests) {
      World world = new World(project, true);
      runs.add(execute(world, List.of(selectUniqueId(test))).end + " " + world.log());
    }
    return runs;
  }

  private static Listener execute(World world, List<? extends DiscoverySelector> selectors) {
    Listener listener = new Listener();
    ClassLoader own = Thread.currentThread().getContextClassLoader();
    Thread.currentThread().setContextClassLoader(world);
    try {
      JUNIT.execute(
          LauncherDiscoveryRequestBuilder.request()
              .selectors(selectors)
              .filters(EngineFilter.includeEngines("junit-jupiter", "junit-vintage"))
              .build(),
          listener);
    } finally {
      Thread.currentThread().setContextClassLoader(own);
    }
    return listener;
  }

  private static final class Listener implements TestExecutionListener {
    final Set<String> tests = new LinkedHashSet<>();
    String end = "passed";

    @Override
    public void testPlanExecutionStarted(TestPlan plan) {
      plan.getRoots()
          .forEach(root -> plan.getDescendants(root).forEach(this::dynamicTestRegistered));
    }

    @Override
    public void dynamicTestRegistered(TestIdentifier node) {
      if (node.isTest()) {
        tests.add(node.getUniqueId());
      }
    }

    @Override
    public void executionSkipped(TestIdentifier node, String reason) {
      end = "skipped";
    }

    @Override
    public void executionFinished(TestIdentifier node, TestExecutionResult result) {
      if (result.getStatus() == TestExecutionResult.Status.FAILED && !end.startsWith("failed")) {
        end = failure(result.getThrowable().orElseThrow());
      } else if (result.getStatus() == TestExecutionResult.Status.ABORTED && end.equals("passed")) {
        end = "aborted";
      }
    }
  }
}
