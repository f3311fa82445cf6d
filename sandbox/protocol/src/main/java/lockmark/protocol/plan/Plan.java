package lockmark.protocol.plan;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.IntStream;
import lockmark.jdk.Means;
import org.jspecify.annotations.Nullable;

/**
 * Everything that the sandbox does for one assignment.
 *
 * @param parameters the names of the constructor's
 * @param fillsWith if the submission has a size of its own in place of the constructor's first
 *     argument, the call that blocks once it is full; the harness measures the size with it
 * @param checks what the explorer looks for, safety first
 * @param stress scenarios of two threads that always finish
 * @param toleratesRaces whether a data race is only a warning, so that the search goes on under
 *     sequential consistency
 * @param asserts whether assertions are run
 * @param ruledOut what the submission may not use, and so no hint may suggest
 */
public record Plan(
    Model model,
    List<String> parameters,
    List<Operation> operations,
    @Nullable Call fillsWith,
    List<Example> examples,
    @Nullable Sequences sequences,
    List<Check> checks,
    List<StressScenario> stress,
    @Nullable Workload workload,
    boolean toleratesRaces,
    boolean asserts,
    List<Means> ruledOut) {

  /** A plan that rules out nothing. */
  public Plan(
      Model model,
      List<String> parameters,
      List<Operation> operations,
      @Nullable Call fillsWith,
      List<Example> examples,
      @Nullable Sequences sequences,
      List<Check> checks,
      List<StressScenario> stress,
      @Nullable Workload workload,
      boolean toleratesRaces,
      boolean asserts) {
    this(
        model,
        parameters,
        operations,
        fillsWith,
        examples,
        sequences,
        checks,
        stress,
        workload,
        toleratesRaces,
        asserts,
        List.of());
  }

  /** The position of the named operation, as {@link lockmark.api.Subject#call} wants it. */
  public int indexOf(String operation) {
    for (int i = 0; i < operations.size(); i++) {
      if (operations.get(i).name().equals(operation)) {
        return i;
      }
    }
    throw new IllegalArgumentException("no operation is called " + operation);
  }

  /** The constructor's arguments with their names: {@code capacity = 2}. */
  public String spell(List<Integer> arguments) {
    return IntStream.range(0, arguments.size())
        .mapToObj(i -> parameters.get(i) + " = " + arguments.get(i))
        .collect(joining(", "));
  }

  public Plan withChecks(List<Check> checks) {
    return new Plan(
        model,
        parameters,
        operations,
        fillsWith,
        examples,
        sequences,
        checks,
        stress,
        workload,
        toleratesRaces,
        asserts,
        ruledOut);
  }

  public Plan withTests(
      @Nullable Call fillsWith, List<Example> examples, @Nullable Sequences sequences) {
    return new Plan(
        model,
        parameters,
        operations,
        fillsWith,
        examples,
        sequences,
        checks,
        stress,
        workload,
        toleratesRaces,
        asserts,
        ruledOut);
  }

  public Plan withRealRuns(List<StressScenario> stress, @Nullable Workload workload) {
    return new Plan(
        model,
        parameters,
        operations,
        fillsWith,
        examples,
        sequences,
        checks,
        stress,
        workload,
        toleratesRaces,
        asserts,
        ruledOut);
  }

  public Operation operationOf(Call call) {
    return interrupts(call) ? Operation.INTERRUPT : operations.get(indexOf(call.operation()));
  }

  /** Whether the call is the harness's own, which interrupts a thread. */
  public boolean interrupts(Call call) {
    return call.operation().equals(Operation.INTERRUPT.name())
        && operations.stream().noneMatch(own -> own.name().equals(call.operation()));
  }

  public boolean acquires(Call call) {
    return operationOf(call).releasedBy() != null;
  }

  public boolean releases(Call call) {
    return operations.stream().anyMatch(o -> call.operation().equals(o.releasedBy()));
  }
}
