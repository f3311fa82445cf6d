package lockmark.explorer.trace;

import java.util.ArrayList;
import java.util.List;
import lockmark.protocol.result.TraceStep;

/** Shortens a trace where one thread only repeats itself, or walks far on its own. */
final class Folding {
  private static final int LONGEST_ROUND = 8;
  private static final int LONGEST_RUN = 16;
  private static final int KEPT_AT_START = 4;
  private static final int KEPT_AT_END = 9;

  private Folding() {}

  static List<TraceStep> fold(List<TraceStep> trace) {
    List<TraceStep> steps = new ArrayList<>();
    for (TraceStep step : trace) {
      steps.add(step);
      dropRepeatedRound(steps);
    }
    List<TraceStep> folded = new ArrayList<>();
    for (int start = 0, end = 1; start < steps.size(); end++) {
      TraceStep first = steps.get(start);
      if (end == steps.size()
          || steps.get(end).thread() != first.thread()
          || steps.get(end).repeats() != first.repeats()) {
        folded.addAll(shortened(steps.subList(start, end)));
        start = end;
      }
    }
    return folded;
  }

  /** Two equal rounds show that there is a loop; a third adds nothing. */
  private static void dropRepeatedRound(List<TraceStep> steps) {
    int end = steps.size();
    for (int length = 1; length <= LONGEST_ROUND && 3 * length <= end; length++) {
      List<TraceStep> last = steps.subList(end - length, end);
      if (last.stream().allMatch(step -> step.line() != null)
          && last.equals(steps.subList(end - 2 * length, end - length))
          && last.equals(steps.subList(end - 3 * length, end - 2 * length))) {
        last.clear();
        return;
      }
    }
  }

  /** Only the inside of a single call is cut: what calls return is always shown. */
  private static List<TraceStep> shortened(List<TraceStep> run) {
    if (run.size() <= LONGEST_RUN) {
      return run;
    }
    List<TraceStep> middle = run.subList(KEPT_AT_START, run.size() - KEPT_AT_END);
    if (middle.stream().anyMatch(step -> step.line() == null)) {
      return run;
    }
    List<TraceStep> kept = new ArrayList<>(run.subList(0, KEPT_AT_START));
    kept.add(
        new TraceStep(
            run.get(0).thread(),
            null,
            null,
            "... " + middle.size() + " more steps ...",
            run.get(0).repeats(),
            null));
    kept.addAll(run.subList(run.size() - KEPT_AT_END, run.size()));
    return kept;
  }
}
