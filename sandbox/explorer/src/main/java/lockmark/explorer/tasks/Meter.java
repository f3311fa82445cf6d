package lockmark.explorer.tasks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lockmark.machine.run.Location;
import lockmark.machine.run.Step;
import lockmark.protocol.plan.Check;
import lockmark.protocol.result.Details;

/** The figures of one simulated run, and its task graph. */
final class Meter {
  private static final int MOST_DRAWN = 600;

  long work;
  long span;
  int tasks;

  final List<Details.Stretch> stretches = new ArrayList<>();
  final List<Details.Link> links = new ArrayList<>();

  private long synchronizations;
  private int begun;

  /** By thread: the number of its call or task, and the place of its last stretch. */
  private final Map<Integer, Integer> doing = new HashMap<>();

  private final Map<Integer, Integer> lastStretch = new HashMap<>();
  private final Map<Location, Set<Integer>> writers = new HashMap<>();

  private final Map<Integer, Polling> polling = new HashMap<>();

  void began(int thread, boolean isTask) {
    doing.put(thread, begun++);
    tasks += isTask ? 1 : 0;
  }

  /**
   * The thread took a step.
   *
   * @param cause the thread that had just started or freed it, or -1
   * @param value what the location of its visible action now holds
   */
  void ran(int thread, int cause, long from, long cost, Step step, long value) {
    span = Math.max(span, from + cost);
    if (step.wrote) {
      writers
          .computeIfAbsent(Location.of(step), at -> new HashSet<>())
          .add(doing.getOrDefault(thread, -1));
    }
    if (cause >= 0 && links.size() < MOST_DRAWN) {
      links.add(new Details.Link(cause, thread, from));
    }
    Polling reads = polling.get(thread);
    if (reads != null && reads.isEndedBy(step, value)) {
      polling.remove(thread);
    }
    if (Polling.mayBe(step, cost)) {
      polling.computeIfAbsent(thread, t -> new Polling(from)).add(step, value, cost);
    } else {
      settle(thread);
      worked(thread, from, cost, step.ref != 0 ? 1 : 0);
    }
  }

  private void settle(int thread) {
    Polling reads = polling.remove(thread);
    if (reads != null) {
      worked(thread, reads.from, reads.cost, reads.steps);
    }
  }

  private void worked(int thread, long from, long cost, long actions) {
    work += cost;
    synchronizations += actions;
    Integer last = lastStretch.get(thread);
    if (last != null && stretches.get(last).to() == from) {
      stretches.set(last, new Details.Stretch(thread, stretches.get(last).from(), from + cost));
    } else if (cost > 0) {
      lastStretch.put(thread, stretches.size());
      stretches.add(new Details.Stretch(thread, from, from + cost));
    }
  }

  /** The longest stretches, in the order of their starts. */
  List<Details.Stretch> drawn() {
    return stretches.stream()
        .sorted(Comparator.comparingLong(stretch -> stretch.from() - stretch.to()))
        .limit(MOST_DRAWN)
        .sorted(Comparator.comparingLong(Details.Stretch::from))
        .toList();
  }

  long of(Check.Measure measure) {
    return switch (measure) {
      case INSTRUCTIONS -> work;
      case SPAN -> span;
      case TASKS -> tasks;
      case SHARED_ACCESSES -> synchronizations;
      case HOTTEST_LOCATION -> writers.values().stream().mapToInt(Set::size).max().orElse(0);
      case LOCKS, ALLOCATIONS ->
          throw new IllegalArgumentException(measure + " is only counted for a thread alone");
    };
  }
}
