package lockmark.explorer.execution;

import static java.util.Objects.requireNonNull;

import java.util.stream.IntStream;
import lockmark.machine.code.Insn;
import lockmark.machine.code.Klass;
import lockmark.machine.state.Fingerprinter;
import lockmark.machine.state.Frame;
import lockmark.machine.state.State;
import lockmark.machine.step.Step;
import lockmark.protocol.plan.Call;
import org.jspecify.annotations.Nullable;

/** A program's state, and how far each thread has got in its scenario. */
public final class Execution {
  private static final Call LIVING = Call.of("its task");

  public final State state;

  /** The rule that the last move broke, if any. */
  public @Nullable Violation violation;

  public Step.@Nullable Race race;

  int verdict;

  /** A bit for each thread that has been interrupted, and has not yet thrown for that. */
  int interrupted;

  /** For each thread: how many of its calls have ended, and the one under way. */
  final int[] done;

  final @Nullable Call[] calls;

  /**
   * For each of the scenario's threads, what the {@link Rules} want to remember. It is part of the
   * state.
   */
  public final long[] notes;

  Execution(State state, int threads) {
    this.state = state;
    done = new int[threads];
    calls = new Call[threads];
    notes = new long[threads];
  }

  private Execution(Execution original) {
    state = original.state.fork();
    verdict = original.verdict;
    interrupted = original.interrupted;

    done = original.done.clone();
    calls = original.calls.clone();
    notes = original.notes.clone();
  }

  public Execution fork() {
    return new Execution(this);
  }

  long fingerprint(Fingerprinter fingerprinter, long rankFrom) {
    long hash =
        Fingerprinter.mix(fingerprinter.of(state, rankFrom), (long) interrupted << 32 | verdict);
    for (int thread = 0; thread < done.length; thread++) {
      hash = Fingerprinter.mix(Fingerprinter.mix(hash, done[thread]), notes[thread]);
    }
    return hash;
  }

  /** The scenario's threads, and after them any that the program has started. */
  public int threads() {
    return state.threads();
  }

  public boolean isSpawned(int thread) {
    return thread >= done.length;
  }

  /** The call under way. A thread of the program's is in one for as long as it lives. */
  public @Nullable Call call(int thread) {
    return !isSpawned(thread) ? calls[thread] : state.thread(thread).top == null ? null : LIVING;
  }

  /** How many of its script's calls have ended. */
  public int ended(int thread) {
    return isSpawned(thread) ? 0 : done[thread];
  }

  public boolean hasPendingCalls() {
    return IntStream.range(0, threads()).anyMatch(thread -> call(thread) != null);
  }

  public boolean hasDelayedStores(int thread) {
    return !state.thread(thread).buffer.isEmpty();
  }

  /** The student's instruction at which a thread in a call stands. */
  public Insn site(int thread) {
    return requireNonNull(state.thread(thread).top).site();
  }

  /**
   * Whether the thread is getting its id, which may take a lock whatever the assignment demands.
   */
  public boolean isFetchingId(int thread) {
    for (Frame frame = state.thread(thread).top; frame != null; frame = frame.caller) {
      Klass owner = frame.method.owner;
      if (frame.method.name.equals("initializeNow")
          || owner.name.equals("java/lang/ThreadLocal")
          || owner.idMethods.contains(frame.method.signature)) {
        return true;
      }
    }
    return false;
  }
}
