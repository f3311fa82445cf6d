package lockmark.entry.support;

import java.util.function.Predicate;
import lockmark.api.Subject;
import org.jspecify.annotations.Nullable;

/**
 * What became of the call for one case.
 *
 * <p>The caller asks for case after case until there is none. So a failure that keeps the cases
 * from being listed is charged to the first case that it hides, and the later ones do not exist.
 */
final class CaseOutcome {
  private final int index;
  private final Predicate<Throwable> aborts;
  private int passedOver;
  private boolean found;
  private boolean exhausted;
  private @Nullable Throwable failure;

  /** The predicate tells the exceptions of failed assumptions. */
  CaseOutcome(int index, Predicate<Throwable> aborts) {
    this.index = index;
    this.aborts = aborts;
  }

  /** Counts the next case, and says whether it is the one to run. */
  boolean takesNextCase() {
    found = passedOver == index;
    if (!found) {
      passedOver++;
    }
    return found;
  }

  /** Notes that all cases were listed, and that the one to run was not among them. */
  void noMoreCases() {
    exhausted = true;
  }

  /** Runs a step, keeps what it throws, and says whether it ended normally. */
  boolean attempt(LifeCycleStep step) {
    try {
      step.run();
      return true;
    } catch (Throwable e) {
      add(e);
      return false;
    }
  }

  /** The first failure counts, and any failure outweighs a failed assumption. */
  @SuppressWarnings("ReferenceEquality") // An exception cannot suppress itself.
  void add(Throwable thrown) {
    if (failure == null || (aborts.test(failure) && !aborts.test(thrown))) {
      failure = thrown;
    } else if (failure != thrown) {
      failure.addSuppressed(thrown);
    }
  }

  /** The result of {@link EntryPlan#run}. */
  long result() throws Throwable {
    if (!found && index > 0 && (exhausted || passedOver < index)) {
      return Subject.NULL;
    } else if (failure == null) {
      return found ? Subject.NOTHING : Subject.NULL;
    } else if (aborts.test(failure)) {
      return Subject.FALSE;
    }
    throw failure;
  }
}
