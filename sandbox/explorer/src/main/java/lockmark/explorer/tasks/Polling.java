package lockmark.explorer.tasks;

import java.util.HashMap;
import java.util.Map;
import lockmark.machine.step.Location;
import lockmark.machine.step.Step;

/**
 * One thread's latest steps, for as long as they are short and only read. If one of them then finds
 * that a location has changed, the thread was spinning on it, and those steps were no work.
 */
final class Polling {
  private static final long LONGEST_STEP = 150;

  private final Map<Location, Long> seen = new HashMap<>();

  final long from;
  long cost;
  long steps;

  Polling(long from) {
    this.from = from;
  }

  static boolean mayBe(Step step, long cost) {
    return step.ref != 0 && !step.wrote && cost <= LONGEST_STEP && !step.endsCall();
  }

  /** Whether the step found another value than the last look at its location did. */
  boolean isEndedBy(Step step, long value) {
    Long before = step.ref == 0 || step.wrote ? null : seen.get(Location.of(step));
    return before != null && before != value;
  }

  void add(Step step, long value, long instructions) {
    seen.put(Location.of(step), value);
    steps++;
    cost += instructions;
  }
}
