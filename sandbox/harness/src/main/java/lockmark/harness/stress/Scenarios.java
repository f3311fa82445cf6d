package lockmark.harness.stress;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import lockmark.protocol.Program;
import lockmark.protocol.plan.Call;
import lockmark.protocol.plan.Plan;
import lockmark.protocol.plan.StressScenario;

/** What the stage needs to know about a scenario before it runs it. */
final class Scenarios {
  private static final int LAST_ITEM = 127;

  private Scenarios() {}

  /** The scenario with an item of its own for each {@link Call#FRESH}. */
  static StressScenario prepare(StressScenario scenario) {
    if (scenario.threads().size() != 2
        || scenario.after().size() > CallList.MAX_CALLS
        || scenario.threads().stream().anyMatch(calls -> calls.size() > CallList.MAX_CALLS)) {
      throw new IllegalArgumentException(
          "a stress scenario needs two threads, with at most "
              + CallList.MAX_CALLS
              + " calls in each and afterwards: "
              + scenario);
    }
    Iterator<Integer> items = Stream.iterate(LAST_ITEM, item -> item - 1).iterator();
    UnaryOperator<List<Call>> fill =
        calls -> calls.stream().map(call -> call.withItem(items.next())).toList();
    return new StressScenario(
        scenario.arguments(),
        fill.apply(scenario.setup()),
        scenario.threads().stream().map(fill).toList(),
        fill.apply(scenario.after()));
  }

  /** Whether one object can serve all samples, even with one thread some samples ahead. */
  static boolean canRepeat(Plan plan, StressScenario scenario) {
    return scenario.after().isEmpty()
        && switch (plan.model()) {
          case OBJECT, QUIESCENT, PROGRAM, PARALLEL, MAIN, TEST -> false;
          // A scenario of one round may be for a barrier that serves only one.
          case BARRIER -> scenario.threads().stream().anyMatch(calls -> calls.size() > 1);
          case EXCLUSION ->
              scenario.threads().stream().allMatch(calls -> givesAllBack(plan, calls));
        };
  }

  private static boolean givesAllBack(Plan plan, List<Call> calls) {
    List<String> owed = new ArrayList<>();
    for (Call call : calls) {
      String release = plan.operationOf(call).releasedBy();
      if (release != null) {
        owed.add(release);
      } else if (!owed.remove(call.operation())) {
        return false;
      }
    }
    return owed.isEmpty();
  }

  static String describe(Program program, StressScenario scenario, boolean reuse) {
    var words = new StringJoiner("; ");
    if (!scenario.setup().isEmpty()) {
      words.add("first " + spell(program, scenario.setup()));
    }
    words.add(
        scenario.threads().stream().map(calls -> spell(program, calls)).collect(joining(" | ")));
    if (!scenario.after().isEmpty()) {
      words.add("then " + spell(program, scenario.after()));
    }
    return words + (reuse ? ", again and again on one object" : ", on a new object each time");
  }

  static String spell(Program program, List<Call> calls) {
    return calls.stream().map(program::spell).collect(joining(" "));
  }
}
