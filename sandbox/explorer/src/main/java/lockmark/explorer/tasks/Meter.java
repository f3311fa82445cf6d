package lockmark.explorer.tasks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import lockmark.machine.code.Insn;
import lockmark.machine.step.Location;
import lockmark.machine.step.Step;
import lockmark.protocol.result.Details;

/** The figures of one simulated run, and its task graph. */
public final class Meter {
  private static final int MOST_DRAWN = 600;

  long work;
  long span;
  int tasks;
  final List<Details.Stretch> stretches = new ArrayList<>();
  private final List<Details.Link> links = new ArrayList<>();

  private long synchronizations;
  private int begun;

  /** By row: from when it is free, and the place of its last stretch. */
  private final List<Long> freeFrom = new ArrayList<>();

  private final Map<Integer, Integer> lastStretch = new HashMap<>();
  private final Map<Location, Set<Integer>> writers = new LinkedHashMap<>();

  private record Use(int call, Location location) {}

  private final Set<Use> uses = new HashSet<>();

  /** For each location, the last instruction that wrote it. */
  private final Map<Location, Insn> writes = new HashMap<>();

  /** The first rows are those of the harness's threads. */
  Meter(int callers) {
    freeFrom.addAll(Collections.nCopies(callers, Long.MAX_VALUE));
  }

  Lane beginCall(int thread, long time) {
    return new Lane(thread, begun++, time, -1);
  }

  /** A lane for a thread or a task, in the first row that is free. */
  Lane begin(long time, int cause) {
    int row = 0;
    while (row < freeFrom.size() && freeFrom.get(row) > time) {
      row++;
    }
    if (row == freeFrom.size()) {
      freeFrom.add(Long.MAX_VALUE);
    }
    freeFrom.set(row, Long.MAX_VALUE);
    return new Lane(row, begun++, time, cause);
  }

  void end(Lane lane) {
    settle(lane);
    freeFrom.set(lane.row, lane.time);
  }

  /**
   * The lane did that much work, after the step's visible action if it had one.
   *
   * @param value what the location of that action now holds
   * @param counts whether the action is the program's, and not part of the JDK's bookkeeping
   */
  void ran(Lane lane, long cost, Step step, long value, boolean counts) {
    long from = lane.time;
    lane.time += cost;
    span = cost > 0 ? Math.max(span, lane.time) : span;
    if (step.ref != 0 && counts) {
      uses.add(new Use(lane.identity, Location.of(step)));
    }
    if (step.wrote && counts) {
      writers.computeIfAbsent(Location.of(step), at -> new HashSet<>()).add(lane.identity);
      if (step.site != null) {
        writes.put(Location.of(step), step.site);
      }
    }
    if (lane.cause >= 0 && cost > 0) {
      if (lane.cause != lane.row && links.size() < MOST_DRAWN) {
        links.add(new Details.Link(lane.cause, lane.row, from));
      }
      lane.cause = -1;
    }
    if (lane.polling != null && lane.polling.isEndedBy(step, value)) {
      lane.polling = null;
    }
    if (counts && Polling.mayBe(step, cost)) {
      lane.polling = lane.polling == null ? new Polling(from) : lane.polling;
      lane.polling.add(step, value, cost);
    } else {
      settle(lane);
      worked(lane, from, cost, step.ref != 0 && counts ? 1 : 0);
    }
  }

  private void settle(Lane lane) {
    if (lane.polling != null) {
      worked(lane, lane.polling.from, lane.polling.cost, lane.polling.steps);
      lane.polling = null;
    }
  }

  private void worked(Lane lane, long from, long cost, long actions) {
    work += cost;
    synchronizations += actions;
    Integer last = lastStretch.get(lane.row);
    if (last != null && stretches.get(last).to() == from) {
      stretches.set(last, new Details.Stretch(lane.row, stretches.get(last).from(), from + cost));
    } else if (cost > 0) {
      lastStretch.put(lane.row, stretches.size());
      stretches.add(new Details.Stretch(lane.row, from, from + cost));
    }
  }

  /** The longest stretches, in the order of their starts. */
  List<Details.Stretch> drawn() {
    return stretches.stream()
        .sorted(Comparator.comparingLong(stretch -> stretch.from() - stretch.to()))
        .limit(MOST_DRAWN)
        .sorted(Comparator.comparingLong(Details.Stretch::from))
        .map(one -> new Details.Stretch(shown(one.thread()), one.from(), one.to()))
        .toList();
  }

  List<Details.Link> links() {
    return links.stream()
        .filter(link -> lastStretch.containsKey(link.from()))
        .map(link -> new Details.Link(shown(link.from()), shown(link.to()), link.time()))
        .toList();
  }

  /** The row's number among those that did any work. A pool's own threads only run its tasks. */
  private int shown(int row) {
    return (int) lastStretch.keySet().stream().filter(other -> other < row).count();
  }

  /** The instructions of all threads together. */
  public long work() {
    return work;
  }

  /** The time at the end. */
  public long span() {
    return span;
  }

  /** How many threads and tasks were started. */
  public int tasks() {
    return tasks;
  }

  public long synchronizations() {
    return synchronizations;
  }

  /**
   * The locations through which each call, thread or task synchronized, added up. Spinning adds
   * none.
   */
  public int locations() {
    return uses.size();
  }

  /** The most locations through which any one call, thread or task synchronized. */
  public int mostLocations() {
    Map<Integer, Integer> counts = new HashMap<>();
    uses.forEach(use -> counts.merge(use.call(), 1, Integer::sum));
    return counts.values().stream().max(Integer::compare).orElse(0);
  }

  /** An instruction that writes the location which the most calls wrote. */
  public Optional<Insn> hotSpot() {
    return writers.entrySet().stream()
        .max(Comparator.comparingInt(entry -> entry.getValue().size()))
        .map(entry -> writes.get(entry.getKey()));
  }

  /** The most calls that wrote any one location. */
  public int mostWriters() {
    return writers.values().stream().mapToInt(Set::size).max().orElse(0);
  }
}
