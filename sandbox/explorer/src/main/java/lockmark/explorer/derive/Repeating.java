package lockmark.explorer.derive;

import java.util.List;
import java.util.Optional;
import lockmark.protocol.plan.Call;
import lockmark.protocol.plan.Model;
import lockmark.protocol.plan.Plan;
import lockmark.protocol.plan.Scenario;

/**
 * Finds the scenario that contains a lock's, in which each thread repeats its round for ever and
 * may stop after any. It has no counts of rounds in its states, and so is often far smaller.
 */
public final class Repeating {
  private Repeating() {}

  public static Optional<Scenario> around(Plan plan, Scenario scenario) {
    List<List<List<Call>>> rounds = scenario.threads().stream().map(Repeating::roundOf).toList();
    boolean applies =
        plan.model() == Model.EXCLUSION
            && scenario.after().isEmpty()
            && !scenario.hasPhases()
            && !scenario.repeats()
            && !rounds.equals(scenario.threads())
            && rounds.stream().allMatch(round -> isBalanced(plan, round));
    return applies
        ? Optional.of(scenario.withCalls(scenario.setup(), rounds, List.of()).repeating())
        : Optional.empty();
  }

  private static List<List<Call>> roundOf(List<List<Call>> script) {
    for (int length = 1; length < script.size(); length++) {
      if (script.size() % length == 0
          && script
              .subList(length, script.size())
              .equals(script.subList(0, script.size() - length))) {
        return script.subList(0, length);
      }
    }
    return script;
  }

  /** Whether the round releases all that it acquires, and has no choice of calls. */
  static boolean isBalanced(Plan plan, List<List<Call>> round) {
    List<Call> calls = round.stream().flatMap(List::stream).toList();
    return !calls.isEmpty()
        && calls.size() == round.size()
        && calls.stream().filter(plan::acquires).count()
            == calls.stream().filter(plan::releases).count();
  }
}
