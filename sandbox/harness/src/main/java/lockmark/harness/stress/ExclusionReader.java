package lockmark.harness.stress;

import lockmark.protocol.Program;
import lockmark.protocol.plan.StressScenario;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Kind;
import lockmark.protocol.result.Stage;

/** Two threads may be inside together only if the specification can get them there. */
final class ExclusionReader implements ResultReader {
  private final Orders orders;
  private final StressScenario scenario;
  private final Program program;

  ExclusionReader(Orders orders, StressScenario scenario, Program program) {
    this.orders = orders;
    this.scenario = scenario;
    this.program = program;
  }

  /** The bit for: each thread had made its call at that position, and had not begun the next. */
  static long meeting(int first, int second) {
    return 1L << (first * CallList.MAX_CALLS + second);
  }

  @Override
  public Verdict judge(SampleResult result) {
    long meetings = result.first() | result.second();
    for (int first = 0; first < CallList.MAX_CALLS; first++) {
      for (int second = 0; second < CallList.MAX_CALLS; second++) {
        if ((meetings & meeting(first, second)) != 0 && !orders.canReach(first + 1, second + 1)) {
          return forbidden(spell(0, first), spell(1, second));
        }
      }
    }
    return new Verdict(
        meetings == 0 ? "one thread inside at a time" : "both threads inside, as they may be",
        null);
  }

  private String spell(int thread, int step) {
    return program.spell(scenario.threads().get(thread).get(step));
  }

  private static Verdict forbidden(String first, String second) {
    return new Verdict(
        "both threads inside, after " + first + " and " + second,
        Finding.of(
                Kind.MUTUAL_EXCLUSION,
                Stage.STRESS,
                "in a real run, threads 0 and 1 were in the critical section together")
            .withExplanation(
                ("Thread 0 had returned from %s and thread 1 from %s, and neither had begun to leave."
                        + " One of them should still have been waiting.")
                    .formatted(first, second)));
  }
}
