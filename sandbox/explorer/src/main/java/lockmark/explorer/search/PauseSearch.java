package lockmark.explorer.search;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import lockmark.explorer.execution.Conflicts;
import lockmark.explorer.execution.Execution;
import lockmark.explorer.execution.Move;
import lockmark.explorer.execution.Reduction;
import lockmark.explorer.execution.Stepper;
import lockmark.explorer.execution.Target;
import lockmark.explorer.execution.Witness;
import lockmark.machine.code.Realm;
import lockmark.machine.state.Fingerprinter;
import lockmark.machine.state.Frame;
import lockmark.machine.state.Obj;
import lockmark.machine.state.Ref;
import lockmark.machine.state.State;
import lockmark.protocol.plan.Call;
import org.jspecify.annotations.Nullable;

/**
 * Pauses thread 0 once or twice in its one call, while thread 1 makes any number of its own, each
 * from start to end. That is the shape of ABA and of faults in reusing memory, which a search over
 * all schedules reaches only in far shorter scripts.
 *
 * <p>The scenario ends when thread 0's call does, wherever thread 1 has got to. Hangs are left to
 * the other searches.
 */
public final class PauseSearch {
  /** A call that takes more moves than this, with nobody else moving, is taken to be waiting. */
  private static final int LONGEST_CALL = 100;

  /** How far from thread 0's own variables a change to a node is noticed. */
  private static final int DEPTH_OF_HELD = 3;

  /** A thread's own objects may form a long list, or a ring. */
  private static final int MOST_HELD = 256;

  /**
   * An execution, and how it was reached.
   *
   * @param calls thread 0's, and then those that thread 1 has made
   * @param mayResume whether it is worth letting thread 0 go on here
   */
  private record Item(
      Execution execution,
      @Nullable Path path,
      List<Call> calls,
      int pauses,
      boolean paused,
      boolean mayResume) {}

  /** Moves, and those before them. It holds no executions, so that they can be let go. */
  private record Path(@Nullable Path before, List<Long> moves) {
    List<Long> all() {
      Deque<Long> all = new ArrayDeque<>();
      for (Path part = this; part != null; part = part.before) {
        for (int i = part.moves.size() - 1; i >= 0; i--) {
          all.addFirst(part.moves.get(i));
        }
      }
      return List.copyOf(all);
    }
  }

  private final Stepper stepper;
  private final Conflicts conflicts;
  private final Reduction reduction;
  private final Predicate<List<Call>> legal;
  private final boolean onlyAfterReuse;
  private final List<ArrayDeque<Item>> byPauses =
      Stream.generate(ArrayDeque<Item>::new).limit(Budget.PREEMPTIONS + 1).toList();
  private final Set<Long> seen = new HashSet<>();
  private final Footprint footprint;
  private long executions;
  private @Nullable Witness found;

  private PauseSearch(
      Stepper stepper, Conflicts conflicts, Predicate<List<Call>> legal, boolean onlyAfterReuse) {
    this.stepper = stepper;
    this.conflicts = conflicts;
    footprint = new Footprint(stepper.target);
    this.legal = legal;
    this.onlyAfterReuse = onlyAfterReuse;
    reduction = new Reduction(stepper, conflicts, true);
  }

  /**
   * Searches within the scenario's budget.
   *
   * @param legal whether the contract allows thread 0's call, which is the first, beside those of
   *     thread 1
   * @param onlyAfterReuse whether thread 0 goes on only where a node that it holds has just
   *     changed, which keeps a long script affordable
   */
  public static SearchResult run(
      Stepper stepper, Predicate<List<Call>> legal, boolean onlyAfterReuse) {
    Execution start = stepper.start();
    if (start.violation != null) {
      return SearchResult.ofOneRun(
          new Witness(stepper.scenario, List.of(), List.of(), start.violation), 0);
    }
    start.state.spuriousLeft = 0;
    var conflicts = new Conflicts(start.state);
    new PauseSearch(stepper, conflicts, legal, false).learnFromRival(start);
    while (true) {
      conflicts.forgetGuesses();
      var pass = new PauseSearch(stepper, conflicts, legal, onlyAfterReuse);
      pass.explore(start);
      if (pass.found != null || !conflicts.isOutdated()) {
        return new SearchResult(pass.found, false, false, pass.executions, pass.seen.size());
      }
    }
  }

  /** Until it is known what thread 1 writes, thread 0 would have nowhere to pause. */
  private void learnFromRival(Execution start) {
    Execution execution = start.fork();
    List<Call> calls = new ArrayList<>();
    for (int turn = 0; execution.violation == null && execution.call(1) == null; turn++) {
      List<Call> options = stepper.scripts.options(execution, 1);
      if (options.isEmpty()) {
        return;
      }
      int option = options.size() - 1 - turn % options.size();
      calls = append(calls, options.get(option));
      if (!legal.test(calls) || wholeCall(execution, option).isEmpty()) {
        return;
      }
    }
  }

  private static List<Call> append(List<Call> calls, Call next) {
    return Stream.concat(calls.stream(), Stream.of(next)).toList();
  }

  private void explore(Execution start) {
    Target target = stepper.target;
    long began = target.effort();
    long end = began + stepper.scenario.budget();
    byPauses.get(0).add(new Item(start, null, List.of(), 0, false, true));
    for (ArrayDeque<Item> items : byPauses) {
      while (!items.isEmpty()
          && found == null
          && target.effort() < end
          && footprint.allows(seen.size())) {
        // A race shows in the other thread's first call, so those come first; but a long script
        // must get to its end.
        Item item = onlyAfterReuse ? items.removeLast() : items.removeFirst();
        footprint.release(item.execution());
        if (item.mayResume()) {
          resume(item);
        }
        if (item.path() != null && (item.paused() || item.pauses() < Budget.PREEMPTIONS)) {
          interfere(item);
        }
        end = conflicts.isOutdated() ? Math.min(end, 2 * target.effort() - began) : end;
      }
    }
  }

  private void resume(Item item) {
    List<Call> first =
        item.path() == null ? stepper.scripts.options(item.execution(), 0) : List.of();
    for (int option = 0; option < Math.max(1, first.size()) && found == null; option++) {
      Execution next = item.execution().fork();
      Reduction.Made made = reduction.apply(next, Move.of(0, option, 0));
      List<Call> calls = first.isEmpty() ? item.calls() : List.of(first.get(option));
      if (made.step().moved && (first.isEmpty() || legal.test(calls))) {
        offer(
            new Item(
                next,
                new Path(item.path(), List.of(made.move())),
                calls,
                item.pauses(),
                false,
                true));
      }
    }
  }

  private void interfere(Item item) {
    List<Call> options = stepper.scripts.options(item.execution(), 1);
    long held = onlyAfterReuse ? hashOfHeld(item.execution().state) : 0;
    for (int option = 0; option < options.size() && found == null; option++) {
      List<Call> calls = append(item.calls(), options.get(option));
      Execution next = item.execution().fork();
      List<Long> moves = legal.test(calls) ? wholeCall(next, option) : List.of();
      if (!moves.isEmpty()) {
        offer(
            new Item(
                next,
                new Path(item.path(), moves),
                calls,
                item.pauses() + (item.paused() ? 0 : 1),
                true,
                !onlyAfterReuse || held != hashOfHeld(next.state)));
      }
    }
  }

  /** The moves of one call of thread 1's; none if it has to wait. */
  private List<Long> wholeCall(Execution execution, int option) {
    List<Long> moves = new ArrayList<>();
    while (moves.isEmpty() || (execution.call(1) != null && execution.violation == null)) {
      Reduction.Made made = reduction.apply(execution, Move.of(1, moves.isEmpty() ? option : 0, 0));
      if (!made.step().moved || moves.size() == LONGEST_CALL) {
        return List.of();
      }
      moves.add(made.move());
    }
    return moves;
  }

  private void offer(Item item) {
    Execution execution = item.execution();
    boolean ended = execution.call(0) == null;
    if (execution.violation == null && !seen.add(stepper.fingerprint(execution))) {
      return;
    } else if (execution.violation == null && ended && item.pauses() > 0) {
      stepper.close(execution);
    }
    executions += ended ? 1 : 0;
    if (execution.violation != null) {
      found =
          Shrinker.concrete(
              stepper.target,
              stepper.rules,
              new Witness(
                  stepper.scenario,
                  requireNonNull(item.path()).all(),
                  List.of(),
                  execution.violation));
    } else if (!ended) {
      footprint.hold(execution);
      byPauses.get(item.pauses()).addLast(item);
    }
  }

  /** A hash of the nodes that thread 0's variables hold, with the JDK's objects inside them. */
  private static long hashOfHeld(State state) {
    long hash = 0;
    for (Frame frame = state.thread(0).top; frame != null; frame = frame.caller) {
      // The first slot is the object whose method it is, which changes all the time.
      for (int slot = frame.method.isStatic() ? 0 : 1; slot < frame.sp; slot++) {
        hash =
            Fingerprinter.mix(
                hash, hashOf(state, frame.slots[slot], DEPTH_OF_HELD, new HashSet<>()));
      }
    }
    return hash;
  }

  private static long hashOf(State state, long value, int depth, Set<Long> seen) {
    Obj object = depth > 0 && Ref.is(value) && !Ref.isPermanent(value) ? state.find(value) : null;
    long hash = value;
    if (object != null
        && (depth == DEPTH_OF_HELD || object.type.realm != Realm.STUDENT || !object.isShared())
        && seen.size() < MOST_HELD
        && seen.add(value)) {
      for (long slot : object.slots) {
        hash =
            Fingerprinter.mix(
                hash,
                hashOf(
                    state,
                    slot,
                    object.isShared() ? depth - 1 : DEPTH_OF_HELD - (depth < DEPTH_OF_HELD ? 2 : 1),
                    seen));
      }
    }
    return hash;
  }
}
