package lockmark.protocol.plan;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One property that the explorer tests, and the scenarios for it, small ones first.
 *
 * @param promise the property in the course's words
 * @param focus the operations that the promise is about; for an order, those that go first
 * @param rivals for an order, the operations that must not overtake
 * @param measure for a bound, what is counted
 * @param bound the most that the measure may be, or may grow by; or the least parallelism; 0 if
 *     none is given
 * @param excusesLockstep whether a livelock is allowed if any slip in the threads' timing ends it
 */
public record Check(
    String name,
    Property property,
    String promise,
    List<String> focus,
    List<String> rivals,
    @Nullable Measure measure,
    double bound,
    boolean excusesLockstep,
    List<Search> searches) {

  /** The promise as a sentence, for the explanation of a finding. */
  public String demand() {
    return "The assignment demands that " + promise + ".";
  }

  /** The kinds of property that the explorer knows. Each also checks safety on the way. */
  public enum Property {
    /** Right results, no races, and no call that should return but never does. */
    SAFETY,
    STARVATION_FREE,
    /**
     * While all the others keep getting through, a waiter again and again could, if it alone moved.
     */
    NEVER_SHUT_OUT,
    /** A call that is spinning or blocked ends before a rival that starts later. */
    FIRST_COME_FIRST_SERVED,
    /** The same, for a call that has waited on a condition. */
    PRIORITY,
    LOCK_FREE,
    WAIT_FREE,
    LOCAL_SPINNING,
    READ_ONLY_SPINNING,
    BACKOFF,
    /** The threads, which never release, all get in. */
    ADMITS,
    /** Wherever thread 0 is paused, thread 1 finishes. */
    OVERLAP,
    /** The same, wherever thread 0 is at a node that one of the last set-up calls made. */
    FAR_OVERLAP,
    /** The second, far larger scenario costs thread 0 no more than the first. */
    CONSTANT,
    /** It costs far less than its size would suggest. */
    SUBLINEAR,
    /** Run alone in turn, each thread that has to wait blocks or parks in the end. */
    STOPS_SPINNING,
    /** Threads 0 and 1 finish, though thread 2 wins every race for the location that it changes. */
    ELIMINATES,
    /** With a processor for each thread, the work is at least the bound times the span. */
    PARALLEL,
    /** With a processor for each thread, the measure stays within the bound. */
    AT_MOST
  }

  /** What a bound counts. */
  public enum Measure {
    SHARED_ACCESSES,
    LOCKS,
    ALLOCATIONS,
    INSTRUCTIONS,
    /** The instructions on the longest path through the task graph. */
    SPAN,
    /** The threads and tasks that are started. */
    TASKS,
    /** The most calls that write any one location. */
    HOTTEST_LOCATION;

    /** Whether the property can be stated with this measure. */
    public boolean suits(Property property) {
      return property == Property.AT_MOST
          ? this != LOCKS && this != ALLOCATIONS
          : compareTo(INSTRUCTIONS) <= 0;
    }
  }
}
