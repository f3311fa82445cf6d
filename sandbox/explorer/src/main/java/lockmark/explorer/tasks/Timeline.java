package lockmark.explorer.tasks;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lockmark.machine.code.Insn;
import lockmark.machine.code.Klass;
import lockmark.machine.code.Method;
import lockmark.machine.code.Realm;
import lockmark.machine.state.State;
import lockmark.machine.step.Action;
import lockmark.machine.step.ActionLog;
import lockmark.machine.step.Observer;
import lockmark.machine.step.Step;
import lockmark.machine.step.Tally;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the time of each thread and fork-join task in a simulated run.
 *
 * <p>A task's time starts when it was forked, however long it then lay in a queue, and a thread
 * that sees a future completed goes on from that moment. So the span is that of the task graph, and
 * does not depend on how many threads the pool has.
 */
final class Timeline implements Observer, ActionLog {
  private record Moment(long time, int row) {}

  final Meter meter;
  private final Tally tally;
  private final @Nullable Comparisons comparisons;

  /** For each thread, the tasks that it is in the middle of, and at the bottom itself. */
  private final Map<Integer, Deque<Lane>> lanes = new HashMap<>();

  private final Map<Long, Moment> queued = new HashMap<>();
  private final Map<Long, Moment> written = new HashMap<>();
  private final Map<Klass, Boolean> futures = new HashMap<>();
  private long accounted;
  private @Nullable Insn lastStore;
  private @Nullable Insn lastSuppliedCall;
  private @Nullable Insn lastReturn;

  Timeline(Tally tally, int callers, @Nullable Comparisons comparisons) {
    this.tally = tally;
    this.comparisons = comparisons;
    meter = new Meter(callers);
    accounted = tally.work;
  }

  boolean knows(int thread) {
    return lanes.containsKey(thread);
  }

  Lane of(int thread) {
    return requireNonNull(lanes.get(thread)).element();
  }

  void begin(int thread, Lane lane) {
    lanes.put(thread, new ArrayDeque<>(List.of(lane)));
  }

  /** Books the work done since the last time to the thread, and gives its amount. */
  long account(int thread, Step step, long value, boolean counts) {
    long cost = tally.work - accounted;
    accounted = tally.work;
    meter.ran(of(thread), cost, step, value, counts);
    return cost;
  }

  /** The last step changed nothing, so its instructions are no work. */
  void discard() {
    accounted = tally.work;
  }

  private Lane upToNow(int thread) {
    account(thread, new Step(), 0, false);
    return of(thread);
  }

  @Override
  public void accessed(int thread, Insn site, long ref, int slot, long value, boolean wrote) {
    lastStore = wrote && site.field == null ? site : lastStore;
  }

  @Override
  public void entered(int thread, Insn site, Method callee, long[] arguments) {
    lastSuppliedCall = callee.realm == Realm.SUPPLIED ? site : lastSuppliedCall;
  }

  @Override
  public void returned(int thread, Insn site) {
    lastReturn = site;
  }

  @Override
  public void handed(long[] numbers) {
    if (comparisons != null) {
      comparisons.offerInput(numbers);
    }
  }

  @Override
  public void compared(int thread, Insn site, long first, long second) {
    if (comparisons != null && comparisons.note(of(thread).identity, site, first, second)) {
      tally.work += comparisons.surcharge;
    }
  }

  /** Where the submission last did something that a driver can judge. */
  Optional<Insn> lastEffect() {
    return Optional.ofNullable(
        lastSuppliedCall != null ? lastSuppliedCall : lastStore != null ? lastStore : lastReturn);
  }

  @Override
  public void taskQueued(int thread, long task) {
    Lane lane = upToNow(thread);
    queued.put(task, new Moment(lane.time, lane.row));
    meter.tasks++;
  }

  @Override
  public void taskBegins(int thread, long task) {
    Lane outer = upToNow(thread);
    Moment forked = queued.remove(task);
    requireNonNull(lanes.get(thread))
        .push(forked == null ? outer : meter.begin(forked.time(), forked.row()));
  }

  @Override
  public void taskEnds(int thread) {
    Lane lane = upToNow(thread);
    Deque<Lane> stack = requireNonNull(lanes.get(thread));
    if (stack.size() > 1) {
      stack.pop();
      if (stack.element() != lane) {
        meter.end(lane);
      }
    }
  }

  @Override
  public void record(State state, int thread, Action action, long ref, int slot) {
    if (ref != 0
        && futures.computeIfAbsent(
            state.get(ref).type, type -> type.isSubtypeOf("java/util/concurrent/Future"))) {
      Lane lane = of(thread);
      Moment last = written.get(ref);
      if (last != null) {
        lane.follow(last.time(), last.row());
      }
      if (action != Action.READ) {
        written.put(ref, new Moment(lane.time, lane.row));
      }
    }
  }
}
