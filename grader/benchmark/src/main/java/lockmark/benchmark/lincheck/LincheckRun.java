package lockmark.benchmark.lincheck;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import lockmark.oracle.Outcome;
import lockmark.protocol.Job;
import lockmark.protocol.Wire;
import lockmark.protocol.plan.Call;
import lockmark.protocol.plan.Model;
import lockmark.protocol.plan.Plan;
import lockmark.protocol.plan.StressScenario;
import org.jetbrains.kotlinx.lincheck.Actor;
import org.jetbrains.kotlinx.lincheck.execution.ExecutionScenario;
import org.jetbrains.lincheck.LincheckAssertionError;
import org.jetbrains.lincheck.datastructures.ModelCheckingOptions;
import org.jspecify.annotations.Nullable;

/** One use of Lincheck's model checker. As a program, it prints what it found. */
public final class LincheckRun {
  /** The first word of the output if Lincheck reports a fault. */
  public static final String FAULT = "fault";

  static final int THREADS = 2;
  private static final int SCENARIOS = 100;
  private static final int EXECUTIONS_PER_SCENARIO = 500;
  private static final int EXECUTIONS_TIMED = 5_000;

  /**
   * What the program reads from the file that its argument names.
   *
   * @param timed the scenario on which to count executions; without it, Lincheck looks for a fault
   * @param shrinks whether a failing scenario is cut down before it is reported, as by default it
   *     is
   */
  public record Task(Job job, Outcome empty, @Nullable StressScenario timed, boolean shrinks) {}

  private final Contestant contestant;
  private final boolean isLock;

  public LincheckRun(Job job, Outcome empty) throws IllegalAccessException {
    contestant = Contestant.enter(job, empty);
    isLock = job.plan().model() == Model.EXCLUSION;
  }

  /**
   * Lincheck has no blocking operations, so it can test only plain locks, and objects that never
   * wait.
   */
  public static boolean suits(Plan plan) {
    int most = plan.operations().stream().mapToInt(o -> o.parameters().size()).max().orElse(0);
    return !plan.stress().isEmpty()
        && plan.parameters().isEmpty()
        && (plan.model() == Model.EXCLUSION
            ? plan.operations().size() == 2 && most == 0
            : plan.model() == Model.OBJECT && plan.sequences() != null && most <= 1);
  }

  public static void main(String[] arguments) throws IOException, ReflectiveOperationException {
    Task task;
    try (InputStream in = Files.newInputStream(Path.of(arguments[0]))) {
      task = Wire.read(in, Task.class);
    }
    var run = new LincheckRun(task.job(), task.empty());
    try {
      if (task.timed() == null) {
        run.search(SCENARIOS, EXECUTIONS_PER_SCENARIO, task.shrinks());
      } else {
        System.out.println(run.executionsPerSecond(task.timed()));
      }
    } catch (LincheckAssertionError e) {
      System.out.println(FAULT + e.getMessage());
    }
    Runtime.getRuntime().halt(0);
  }

  /**
   * Tries scenarios of Lincheck's own making, and throws {@link LincheckAssertionError} on a fault.
   */
  public void search(int scenarios, int executions, boolean shrinks) {
    options()
        .iterations(scenarios)
        .invocationsPerIteration(executions)
        .threads(THREADS)
        .actorsPerThread(isLock ? 2 : 3)
        .actorsBefore(isLock ? 0 : 2)
        .actorsAfter(isLock ? 0 : 2)
        .minimizeFailedScenario(shrinks)
        .check(driven());
  }

  /**
   * From the start of the first execution to that of the last, so Lincheck's start-up is left out.
   */
  private double executionsPerSecond(StressScenario scenario) throws NoSuchMethodException {
    List<List<Actor>> threads = new ArrayList<>();
    for (List<Call> script : scenario.threads()) {
      threads.add(actors(script, threads.size()));
    }
    options()
        .iterations(0)
        .invocationsPerIteration(EXECUTIONS_TIMED)
        .addCustomScenario(
            new ExecutionScenario(
                actors(scenario.setup(), 0), threads, actors(scenario.after(), 0), null))
        .check(driven());
    return (contestant.executions - 1) * 1e9 / (contestant.lastNanos - contestant.firstNanos);
  }

  private List<Actor> actors(List<Call> calls, int thread) throws NoSuchMethodException {
    Plan plan = contestant.job.plan();
    Method method =
        isLock
            ? driven().getMethod("section", int.class)
            : driven().getMethod("call", int.class, int.class);
    return calls.stream()
        .filter(call -> !plan.releases(call))
        .map(
            call ->
                new Actor(
                    method,
                    isLock
                        ? List.of(thread + 1)
                        : List.of(plan.indexOf(call.operation()), call.argument(0))))
        .toList();
  }

  private Class<?> driven() {
    return isLock ? DrivenLock.class : DrivenObject.class;
  }

  private ModelCheckingOptions options() {
    return new ModelCheckingOptions()
        .sequentialSpecification(
            isLock ? DrivenLock.Sequential.class : DrivenObject.Sequential.class);
  }
}
