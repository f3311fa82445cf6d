package lockmark.explorer.execution;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import lockmark.protocol.plan.Call;
import lockmark.protocol.plan.Scenario;

/** The calls that each thread of a scenario has before it, and when it may make them. */
public final class Scripts {
  private final Target target;
  private final List<List<List<Call>>> scripts = new ArrayList<>();
  private final boolean phased;
  private final boolean repeats;

  Scripts(Target target, Scenario scenario) {
    this.target = target;
    phased = scenario.hasPhases();
    repeats = scenario.repeats();
    for (List<List<Call>> script : scenario.threads()) {
      int first = 10 * (scripts.size() + 1);
      scripts.add(
          IntStream.range(0, script.size())
              .mapToObj(
                  i ->
                      script.get(i).stream()
                          .map(c -> c.withItem(1 + (first + i - 1) % Call.LAST_ITEM))
                          .toList())
              .toList());
    }
  }

  /** The calls that an idle thread may start now. */
  public List<Call> options(Execution execution, int thread) {
    return isHeldBack(execution, thread) ? List.of() : next(execution, thread);
  }

  public boolean isFinished(Execution execution, int thread) {
    return execution.isSpawned(thread)
        ? execution.call(thread) == null
        : execution.done[thread] == scripts.get(thread).size();
  }

  /** Whether the thread is between two repeats of its script, where it may stay for ever. */
  public boolean isResting(Execution execution, int thread) {
    return repeats
        && !execution.isSpawned(thread)
        && execution.done[thread] == 0
        && execution.calls[thread] == null;
  }

  /** Counts the call that the thread has ended, and says whether it was the scenario's last. */
  boolean advance(Execution execution, int thread) {
    execution.done[thread]++;
    if (repeats) {
      execution.done[thread] %= scripts.get(thread).size();
      return false;
    }
    for (int other = 0; other < scripts.size(); other++) {
      if (!isFinished(execution, other)) {
        return false;
      }
    }
    return true;
  }

  /** A thread that gave up acquiring leaves out its calls up to the release. */
  void skipSection(Execution execution, int thread, Call abandoned) {
    String release = target.plan.operationOf(abandoned).releasedBy();
    List<List<Call>> script = scripts.get(thread);
    IntStream.range(execution.done[thread], script.size())
        .filter(i -> script.get(i).get(0).operation().equals(release))
        .findFirst()
        .ifPresent(i -> execution.done[thread] = i);
  }

  boolean interrupts() {
    return scripts.stream()
        .flatMap(List::stream)
        .flatMap(List::stream)
        .anyMatch(target.plan::interrupts);
  }

  boolean areSame(int thread, int other) {
    return scripts.get(thread).equals(scripts.get(other));
  }

  boolean holdBackSomeone(Execution execution) {
    for (int thread = 0; phased && thread < scripts.size(); thread++) {
      if (execution.call(thread) == null && isHeldBack(execution, thread)) {
        return true;
      }
    }
    return false;
  }

  private List<Call> next(Execution execution, int thread) {
    return execution.isSpawned(thread) || isFinished(execution, thread)
        ? List.of()
        : scripts.get(thread).get(execution.done[thread]);
  }

  private int phase(Execution execution, int thread) {
    List<Call> next = next(execution, thread);
    return next.isEmpty() ? Integer.MAX_VALUE : Objects.requireNonNullElse(next.get(0).phase(), 0);
  }

  /** A call with a phase waits until each other thread is waiting, or has nothing earlier to do. */
  private boolean isHeldBack(Execution execution, int thread) {
    int phase = phased && !next(execution, thread).isEmpty() ? phase(execution, thread) : 0;
    if (phase == 0) {
      return false;
    }
    List<Integer> busy = new ArrayList<>();
    for (int other = 0; other < execution.threads(); other++) {
      if (execution.call(other) != null) {
        busy.add(other);
      } else if (other != thread
          && (phase(execution, other) < phase || execution.hasDelayedStores(other))) {
        return true;
      }
    }
    return !Solo.allWait(target, execution.state, busy);
  }
}
