package lockmark.explorer.execution;

import java.util.Arrays;
import lockmark.machine.state.Fingerprinter;
import lockmark.machine.state.ThreadOrder;
import lockmark.protocol.plan.Scenario;
import org.jspecify.annotations.Nullable;

/**
 * The symmetry between threads that have the same script, in a program that cannot tell them apart.
 *
 * <p>Two states that differ only in which of those threads is where have the same futures, but for
 * the threads' numbers. So one has a wrong result, a race or a hang ahead of it just if the other
 * has, and only one of them need be searched. Fairness is about particular threads, so a search
 * must not use the symmetry on a move that can be part of a forbidden cycle. No move that begins or
 * ends a call can be, unless the scenario repeats and the rules forbid starvation or the like.
 */
public final class Symmetry {
  private final Stepper stepper;

  /**
   * For each thread, one more than the first thread with the same script; 0 if it is like no other.
   */
  private final long[] kinds;

  private Symmetry(Stepper stepper, long[] kinds) {
    this.stepper = stepper;
    this.kinds = kinds;
  }

  /** Null if the scenario has none. */
  public static @Nullable Symmetry of(Stepper stepper) {
    Target target = stepper.target;
    Scenario scenario = stepper.scenario;
    if ((scenario.repeats() && stepper.rules.forbiddenCycle() != null)
        || stepper.scripts.interrupts()
        || !target.reduces
        || !target.treatsThreadsAlike()) {
      return null;
    }
    int first = scenario.after().isEmpty() ? 0 : 1; // thread 0 makes the closing calls
    long[] kinds = new long[scenario.threads().size()];
    for (int thread = first; thread < kinds.length; thread++) {
      for (int earlier = first; earlier < thread && kinds[thread] == 0; earlier++) {
        if (stepper.scripts.areSame(earlier, thread)) {
          kinds[earlier] = earlier + 1L;
          kinds[thread] = earlier + 1L;
        }
      }
    }
    return Arrays.stream(kinds).allMatch(kind -> kind == 0) ? null : new Symmetry(stepper, kinds);
  }

  /** Equal for executions that are alike but for the threads' numbers. */
  public long fingerprint(Execution execution) {
    if (Arrays.stream(execution.notes).anyMatch(note -> note != 0)) {
      return stepper.fingerprint(execution); // only the rules know which threads a note names
    }
    long[] roles = new long[kinds.length];
    long fixed = 0;
    for (int thread = 0; thread < roles.length; thread++) {
      roles[thread] = kinds[thread] == 0 ? 0 : kinds[thread] << 32 | execution.done[thread];
      fixed = Fingerprinter.mix(fixed, kinds[thread] == 0 ? execution.done[thread] : 0);
    }
    var order = new ThreadOrder(execution.state, roles);
    long hash = Fingerprinter.mix(stepper.target.fingerprinter.of(order, stepper.rankFrom), fixed);
    return Fingerprinter.mix(
        hash,
        stepper.target.judge(stepper.scenario).renumbered(execution.verdict, order.renumbering()));
  }
}
