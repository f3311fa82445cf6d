package lockmark.repair;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Kind;
import lockmark.protocol.result.Schedule;

/**
 * Tries edits in order, until one passes the whole check.
 *
 * <p>Most edits are turned down cheaply, by a schedule on which the submission or an earlier edit
 * failed. Only an edit that survives all those gets the whole check. The budget counts trials and
 * never time, so that the same submission always gets the same repair.
 */
public final class RepairSearch {
  /** How many cheap trials are made at most. */
  static final int BUDGET = 400;

  /** What a whole check counts as, and a trial that runs into a limit. */
  private static final int LONG_TRIAL = 10;

  private static final int MOST_SCHEDULES = 4;

  /** Most repairs are among the first few edits, so the batches start small. */
  private static final int FIRST_BATCH = 3;

  private static final int LARGEST_BATCH = 130;

  /** Grades an edited submission. */
  public interface Trials {
    /** How a trial went. */
    record Result(boolean passes, List<Finding> errors) {}

    /** Gets ready to screen those edits, and gives the ones that may compile. */
    List<Edit> prepare(List<Edit> edits);

    /** Runs only those schedules, and the tests with one thread. */
    Result screen(Edit edit, List<Schedule> schedules);

    /** Runs the whole quick check. */
    Result check(Edit edit);

    /** False once the time allowed for grading has run out. */
    boolean mayGoOn();
  }

  private RepairSearch() {}

  public static Optional<Edit> find(List<Finding> errors, List<Edit> edits, Trials trials) {
    List<Schedule> schedules = new ArrayList<>();
    learn(errors, schedules);
    Deque<Edit> ready = new ArrayDeque<>();
    int prepared = 0;
    int spent = 0;
    while (spent < BUDGET && trials.mayGoOn() && (prepared < edits.size() || !ready.isEmpty())) {
      if (ready.isEmpty()) {
        int end =
            Math.min(edits.size(), prepared + Math.min(LARGEST_BATCH, FIRST_BATCH + 10 * prepared));
        ready.addAll(trials.prepare(edits.subList(prepared, end)));
        prepared = end;
        continue;
      }
      Edit edit = ready.remove();
      Trials.Result result = trials.screen(edit, schedules);
      spent += result.errors().stream().mapToInt(RepairSearch::costOf).max().orElse(1);
      if (result.passes()) {
        result = trials.check(edit);
        if (result.passes()) {
          return Optional.of(edit);
        }
        spent += LONG_TRIAL;
        learn(result.errors(), schedules);
      }
    }
    return Optional.empty();
  }

  private static int costOf(Finding error) {
    if (error.kind() == Kind.FORBIDDEN_API) {
      return 0; // it was never run
    }
    return error.kind() == Kind.RESOURCE_LIMIT || error.message().contains("million instructions")
        ? LONG_TRIAL
        : 1;
  }

  private static void learn(List<Finding> errors, List<Schedule> schedules) {
    errors.stream()
        .map(Finding::schedule)
        .filter(Objects::nonNull)
        .findFirst()
        .filter(one -> schedules.size() < MOST_SCHEDULES)
        .ifPresent(schedules::add);
  }
}
