package lockmark.harness.stress;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import lockmark.api.Subject;
import org.jspecify.annotations.Nullable;

/**
 * One run of a scenario. jcstress cannot stop within a batch of samples, so the first thread to
 * reach a sample decides for both whether it is still run: neither is left waiting for the other.
 */
final class StressSample {
  private static final int OPEN = 0;
  private static final int RUN = 1;
  private static final int DROPPED = 2;

  private final StressTrial trial;
  private final @Nullable Instance instance;
  private final AtomicInteger fate = new AtomicInteger(OPEN);

  /** An object of the submission, and a number that each thread shows to the other. */
  record Instance(Subject subject, AtomicIntegerArray marks) {
    Instance(Subject subject) {
      this(subject, new AtomicIntegerArray(2));
    }
  }

  StressSample(StressTrial trial, @Nullable Instance instance) {
    this.trial = trial;
    this.instance = instance;
  }

  /** The calls that this thread is to make, or null if the sample is not run. */
  @Nullable CallList enter(int me) {
    if (instance == null || !trial.admits(me)) {
      return null;
    }
    if (fate.get() == OPEN) {
      fate.compareAndSet(OPEN, trial.isOver() ? DROPPED : RUN);
    }
    return fate.get() == RUN ? trial.lane(me) : null;
  }

  Subject subject() {
    return requireNonNull(instance).subject();
  }

  void mark(int thread, int value) {
    requireNonNull(instance).marks().setOpaque(thread, value);
  }

  int markOf(int thread) {
    return requireNonNull(instance).marks().getOpaque(thread);
  }

  /** The record of the closing calls, or {@link SampleResult#VOID}. */
  long close() {
    return fate.get() == RUN ? trial.close(subject()) : SampleResult.VOID;
  }
}
