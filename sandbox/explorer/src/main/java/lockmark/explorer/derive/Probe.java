package lockmark.explorer.derive;

import java.util.HashSet;
import java.util.Set;
import lockmark.explorer.execution.Target;
import lockmark.machine.code.CodeCoverage;
import lockmark.machine.run.Machine;
import lockmark.machine.state.State;
import lockmark.machine.step.Settings;
import lockmark.machine.step.Step;
import lockmark.protocol.plan.Call;
import lockmark.protocol.plan.Scenario;

/**
 * One instance of the submission, on which calls are made alone and unjudged, to see what they
 * reach.
 */
final class Probe {
  /** A probe ends after this many instructions, which is some tens of milliseconds. */
  private static final long MOST_INSTRUCTIONS = 2_000_000;

  private final Target target;
  private final State state;
  private final long end;
  private boolean sound;

  Probe(Target target, Scenario scenario) {
    this.target = target;
    Machine machine = target.machine;
    machine.configure(Settings.PLAIN);
    state =
        machine.boot(
            scenario.threads().size(),
            scenario.population(),
            scenario.arguments(),
            scenario.seed());
    sound = machine.finish(state, 0).ending == Step.Ending.RETURNED;
    end = machine.tally().instructions + MOST_INSTRUCTIONS;
  }

  /** Whether every call so far has ended as a call may. */
  boolean isSound() {
    return sound;
  }

  boolean goesOn() {
    return sound && target.machine.tally().instructions < end && !state.isLarge();
  }

  /**
   * Makes the call. Says whether it took a way through the code that no search has taken, and that
   * the set did not hold yet.
   */
  boolean reachesMore(Call call, Set<CodeCoverage.Exit> unsearched) {
    Machine machine = target.machine;
    int before = unsearched.size();
    machine.classes().coverage.collect(unsearched);
    try {
      machine.call(state, 0, target.plan.indexOf(call.operation()), call);
      Step step = machine.finish(state, 0);
      sound =
          step.ending == Step.Ending.RETURNED
              || (step.ending == Step.Ending.THREW
                  && state.get(step.value).type.binaryName().equals(target.empty().thrown()));
    } finally {
      machine.classes().coverage.collect(null);
    }
    return unsearched.size() > before;
  }

  /**
   * Makes the call, and says whether it made any object of the submission's that other threads can
   * reach.
   */
  boolean allocates(Call call) {
    long before = target.machine.tally().allocations;
    boolean unused = reachesMore(call, new HashSet<>());
    return target.machine.tally().allocations > before;
  }
}
