package lockmark.harness.stress;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.stream.IntStream;
import lockmark.api.Subject;
import lockmark.oracle.Outcome;
import lockmark.protocol.plan.Call;
import lockmark.protocol.plan.Plan;
import org.jspecify.annotations.Nullable;

/** One list of calls, and what they have been seen to do. One thread at a time runs a lane. */
final class CallList {
  /** A byte for each call must fit a long. */
  static final int MAX_CALLS = Long.BYTES;

  /**
   * Only a submission that answers at random fills the table; the rest then share its last code.
   */
  private static final int LAST_CODE = 254;

  /** The middle of an array that fills two cache lines, so that lanes do not slow each other. */
  private static final int CELL = 8;

  private final int worker;
  private final List<Call> calls;
  private final int[][] steps;
  private final boolean[] acquires;
  private final Outcome empty;
  private final List<Outcome> outcomes = new ArrayList<>();
  private final Map<String, Thrown> thrown = new ConcurrentHashMap<>();
  private final AtomicLongArray counters = new AtomicLongArray(2 * CELL + 2);
  private volatile @Nullable Thrown fault;

  /** What a call threw. */
  record Thrown(Call call, Throwable throwable) {}

  CallList(Plan plan, int worker, List<Call> calls, Outcome empty) {
    this.worker = worker;
    this.calls = calls;
    this.empty = empty;
    steps = new int[calls.size()][];
    acquires = new boolean[calls.size()];
    for (int i = 0; i < steps.length; i++) {
      Call call = calls.get(i);
      steps[i] =
          new int[] {
            plan.indexOf(call.operation()), call.argument(0), call.argument(1), call.argument(2)
          };
      acquires[i] = plan.acquires(call);
    }
  }

  int length() {
    return steps.length;
  }

  boolean acquires(int step) {
    return acquires[step];
  }

  /** Makes a call that must not throw, and says whether it returned. */
  boolean call(Subject subject, int step) {
    try {
      invoke(subject, step);
      return true;
    } catch (Throwable t) {
      if (fault == null) {
        fault = new Thrown(calls.get(step), t);
      }
      return false;
    }
  }

  /** Makes all the calls, and packs how they ended for {@link #unpack}. */
  long record(Subject subject) {
    long packed = 0;
    for (int step = 0; step < steps.length; step++) {
      Outcome outcome;
      try {
        outcome = Outcome.returned(invoke(subject, step));
      } catch (Throwable t) {
        outcome = Outcome.threw(t);
        if (!outcome.equals(empty)) {
          thrown.putIfAbsent(requireNonNull(outcome.thrown()), new Thrown(calls.get(step), t));
        }
      }
      packed |= (long) codeOf(outcome) << (Byte.SIZE * step);
    }
    return packed;
  }

  List<Outcome> unpack(long packed) {
    return IntStream.range(0, steps.length)
        .mapToObj(step -> (int) (packed >>> (Byte.SIZE * step)) & 0xff)
        .map(code -> code == LAST_CODE ? Outcome.returned(Subject.FOREIGN) : outcomes.get(code))
        .toList();
  }

  private int codeOf(Outcome outcome) {
    int code = outcomes.indexOf(outcome);
    if (code >= 0) {
      return code;
    }
    code = outcomes.size();
    if (code < LAST_CODE) {
      outcomes.add(outcome);
    }
    return code;
  }

  private long invoke(Subject subject, int step) throws Throwable {
    int[] call = steps[step];
    try {
      return subject.call(call[0], worker, call[1], call[2], call[3]);
    } finally {
      counters.setOpaque(CELL, counters.getPlain(CELL) + 1);
    }
  }

  long callsEnded() {
    return counters.getOpaque(CELL);
  }

  /** Keeps result bits where they can be read even if the run never ends. */
  void note(long bits) {
    if (bits != 0) {
      counters.setOpaque(CELL + 1, counters.getPlain(CELL + 1) | bits);
    }
  }

  long noted() {
    return counters.getOpaque(CELL + 1);
  }

  /** The first throw of {@link #call}. */
  @Nullable Thrown fault() {
    return fault;
  }

  /** The first throw of each class in {@link #record}, but for the submission's "empty". */
  Collection<Thrown> thrown() {
    return new TreeMap<>(thrown).values();
  }
}
