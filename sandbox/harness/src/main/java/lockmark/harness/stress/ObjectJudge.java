package lockmark.harness.stress;

import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import lockmark.oracle.Outcome;
import lockmark.protocol.Program;
import lockmark.protocol.plan.Call;
import lockmark.protocol.plan.StressScenario;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Kind;
import lockmark.protocol.result.Stage;

/** Some order of the calls must give what each of them gave. */
final class ObjectJudge implements ResultReader {
  private final Orders orders;
  private final StressScenario scenario;
  private final Program program;
  private final Function<SampleResult, List<List<Outcome>>> unpack;

  /** {@code unpack} gives the outcomes of thread 0, of thread 1 and of the closing calls. */
  ObjectJudge(
      Orders orders,
      StressScenario scenario,
      Program program,
      Function<SampleResult, List<List<Outcome>>> unpack) {
    this.orders = orders;
    this.scenario = scenario;
    this.program = program;
    this.unpack = unpack;
  }

  @Override
  public Verdict judge(SampleResult result) {
    List<List<Outcome>> seen = unpack.apply(result);
    String outcome =
        "thread 0: "
            + spell(scenario.threads().get(0), seen.get(0))
            + "; thread 1: "
            + spell(scenario.threads().get(1), seen.get(1))
            + (scenario.after().isEmpty()
                ? ""
                : "; afterwards: " + spell(scenario.after(), seen.get(2)));
    if (orders.explains(seen)) {
      return new Verdict(outcome, null);
    }
    String start =
        scenario.setup().isEmpty()
            ? "On a new object"
            : "After " + Scenarios.spell(program, scenario.setup());
    return new Verdict(
        outcome,
        Finding.of(
                Kind.NOT_LINEARIZABLE,
                Stage.STRESS,
                "in a real run, two threads got results that no order of their calls explains")
            .withExplanation(
                start
                    + ", "
                    + outcome
                    + ". Each call must appear to take effect at one instant, but made one at a time, in any"
                    + " order that keeps each thread's own, these calls give something else."));
  }

  private String spell(List<Call> calls, List<Outcome> outcomes) {
    var words = new StringJoiner(", ");
    for (int i = 0; i < calls.size(); i++) {
      Outcome outcome = outcomes.get(i);
      String ending =
          outcome.equals(Outcome.NOTHING)
              ? ""
              : (outcome.thrown() == null ? " -> " : " ") + outcome;
      words.add(program.spell(calls.get(i)) + ending);
    }
    return words.toString();
  }
}
