package lockmark.explorer.execution;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import lockmark.machine.code.Insn;
import lockmark.machine.state.Fingerprinter;
import lockmark.machine.state.State;
import lockmark.machine.step.Observer;
import lockmark.machine.step.Step;
import org.jspecify.annotations.Nullable;

/** Asks what a thread would do if no other moved. The state that is asked about stays as it is. */
public final class Solo {
  private static final int LONGEST_SPIN = 48;
  private static final int MOST_VISITS = 6;

  private Solo() {}

  /** Whether no call that is under way can go on until another begins. */
  public static boolean standsStill(Target target, Execution execution) {
    List<Integer> busy = new ArrayList<>();
    for (int thread = 0; thread < execution.threads(); thread++) {
      if (execution.hasDelayedStores(thread)) {
        return false;
      } else if (execution.call(thread) != null) {
        busy.add(thread);
      }
    }
    return allWait(target, execution.state, busy);
  }

  /** Whether these threads all wait, and go on doing so wherever one that spins is in its round. */
  static boolean allWait(Target target, State original, List<Integer> threads) {
    Map<Integer, Integer> rounds = new TreeMap<>();
    for (int thread : threads) {
      List<Step> round = spin(target, original, thread);
      if (round == null) {
        return false;
      }
      rounds.put(thread, round.size());
    }
    Observer observer = target.machine.observe(null);
    try {
      for (Map.Entry<Integer, Integer> round : rounds.entrySet()) {
        State state = original.fork();
        for (int steps = 1; steps < round.getValue(); steps++) {
          target.machine.step(state, round.getKey(), 0);
          if (threads.stream()
              .anyMatch(
                  other -> other != (int) round.getKey() && spin(target, state, other) == null)) {
            return false;
          }
        }
      }
      return true;
    } finally {
      target.machine.observe(observer);
    }
  }

  /**
   * Whether the thread is waiting: it would only repeat itself until another thread writes.
   *
   * @return the steps of one round of its spin; no steps if it is blocked; null if it is not
   *     waiting
   */
  public static @Nullable List<Step> spin(Target target, State original, int thread) {
    if (!original.thread(thread).buffer.isEmpty()) {
      return null;
    }
    State state = original.fork();
    Insn start = requireNonNull(state.thread(thread).top).site();
    List<Step> steps = new ArrayList<>();
    Long fingerprint = null;
    Observer observer = target.machine.observe(null);
    try {
      for (int visits = 0; steps.size() < LONGEST_SPIN && visits < MOST_VISITS; ) {
        target.steps++;
        Step step = target.machine.step(state, thread, 0);
        if (step.ending != Step.Ending.PAUSED) {
          return step.moved || !steps.isEmpty() ? null : steps;
        }
        steps.add(step);
        if (requireNonNull(state.thread(thread).top).site() == start) {
          visits++;
          fingerprint =
              fingerprint != null
                  ? fingerprint
                  : target.fingerprinter.of(original, Fingerprinter.EXACT);
          if (target.fingerprinter.of(state, Fingerprinter.EXACT) == fingerprint) {
            return steps;
          }
        }
      }
      return null;
    } finally {
      target.machine.observe(observer);
    }
  }
}
