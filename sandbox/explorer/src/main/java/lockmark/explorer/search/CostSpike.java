package lockmark.explorer.search;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import lockmark.explorer.execution.Listener;
import lockmark.explorer.execution.Rules;
import lockmark.explorer.execution.Stepper;
import lockmark.explorer.execution.Target;
import lockmark.protocol.plan.Call;
import lockmark.protocol.plan.Scenario;

/**
 * Finds the moment at which an object is about to reorganize itself, as a hash set does when it
 * resizes. Each submission has a threshold of its own, so the moment is told by what the call
 * costs.
 */
public final class CostSpike {
  private static final int SPIKE = 2;

  private CostSpike() {}

  /** The scenario with its set-up cut at the brink. If there is none, the whole set-up stays. */
  public static Scenario approach(Target target, Rules rules, Scenario scenario) {
    if (scenario.brink() == 0) {
      return scenario;
    }
    List<Long> costs = costs(target, rules, scenario);
    int spikes = 0;
    for (int i = 1; i + 1 < costs.size(); i++) {
      if (costs.get(i) > SPIKE * Math.max(costs.get(i - 1), costs.get(i + 1))
          && ++spikes == scenario.brink()) {
        return cutBefore(scenario, i);
      }
    }
    return scenario.withCalls(scenario.setup(), scenario.threads(), scenario.after());
  }

  /** The instructions that each set-up call takes, up to the last one that begins. */
  private static List<Long> costs(Target target, Rules rules, Scenario scenario) {
    List<Long> starts = new ArrayList<>();
    var stepper = new Stepper(target, rules, scenario);
    stepper.listen(
        new Listener() {
          @Override
          public void began(int thread, Call call) {
            starts.add(target.machine.tally().instructions);
          }
        });
    stepper.start();
    return IntStream.range(1, starts.size())
        .mapToObj(i -> starts.get(i) - starts.get(i - 1))
        .toList();
  }

  private static Scenario cutBefore(Scenario scenario, int index) {
    List<List<Call>> script = new ArrayList<>(scenario.threads().get(0));
    script.add(0, List.of(scenario.setup().get(index)));
    List<List<List<Call>>> threads = new ArrayList<>(scenario.threads());
    threads.set(0, script);
    return scenario.withCalls(
        List.copyOf(scenario.setup().subList(0, index)), threads, scenario.after());
  }
}
