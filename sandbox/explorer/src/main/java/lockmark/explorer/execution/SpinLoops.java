package lockmark.explorer.execution;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import lockmark.machine.code.Insn;
import lockmark.machine.code.Realm;
import lockmark.machine.state.Frame;
import lockmark.machine.state.Obj;
import lockmark.machine.state.Ref;
import lockmark.machine.state.State;
import lockmark.machine.step.Step;
import org.jspecify.annotations.Nullable;

/**
 * Learns which variables only count the rounds of a waiting loop.
 *
 * <p>Such a counter makes every round a new state, so the search would never see the thread wait.
 * Now and then a thread is run on alone. If it makes the very same accesses round after round, each
 * variable that changes in every round is taken for a counter and left out of fingerprints. A
 * counter can end its loop, as when a waiter gives up; so the loop is then run on for long, and if
 * it does end, the search gets a move that takes a thread all the way to that end.
 */
public final class SpinLoops {
  private static final int PROBE_STEPS = 200;
  private static final int ROUNDS = 4;
  private static final int ROUNDS_FOR_FIELDS = 12;

  /** A way out that is longer than this is taken only a few times in each search. */
  public static final int CHEAP = 400;

  private record Event(@Nullable Insn site, Object location, int slot) {}

  private record Loop(Set<Insn> sites, long length) {}

  private final Map<Insn, int[]> visits = new HashMap<>();
  private final Set<Insn> examined = new HashSet<>();
  private final Map<Insn, Loop> ending = new HashMap<>();
  private boolean counters;
  private boolean learnt;

  /** Whether fingerprints leave out any variable. */
  public boolean hasCounters() {
    return counters;
  }

  /**
   * Looks at the thread, on the first visit to its place and ever more rarely. True if there is
   * news.
   */
  public boolean learn(Target target, Execution execution, int thread) {
    int count = ++visits.computeIfAbsent(execution.site(thread), site -> new int[1])[0];
    learnt = false;
    if (Integer.bitCount(count) == 1) {
      probe(target, execution.state.fork(), thread);
    }
    return learnt;
  }

  /**
   * About how many steps the loop that the thread is in can last; 0 if it has no end of its own.
   */
  public long lengthAt(Execution execution, int thread) {
    Loop loop = ending.isEmpty() ? null : ending.get(execution.site(thread));
    return loop == null ? 0 : loop.length();
  }

  /** How many steps alone take the thread out of its loop from here; 0 if none do. */
  public long stepsOut(Target target, Execution execution, int thread) {
    Loop loop = requireNonNull(ending.get(execution.site(thread)));
    return runOut(
        target, execution.state.fork(), thread, loop.sites(), 2 * loop.length() + PROBE_STEPS);
  }

  private static long runOut(Target target, State state, int thread, Set<Insn> sites, long limit) {
    long instructions = target.machine.tally().ownInstructions + 60 * limit;
    for (long steps = 1;
        steps <= limit && !state.isLarge() && target.machine.tally().ownInstructions < instructions;
        steps++) {
      Step step = target.machine.step(state, thread, 0);
      if (step.ending != Step.Ending.PAUSED
          || !sites.contains(requireNonNull(state.thread(thread).top).site())) {
        return steps;
      }
    }
    return 0;
  }

  private void probe(Target target, State state, int thread) {
    int oldest = state.size();
    List<Event> events = new ArrayList<>();
    List<State> states = new ArrayList<>();
    boolean hidden = false;
    while (events.size() < PROBE_STEPS) {
      long seed = state.thread(thread).seed;
      Step step = target.machine.step(state, thread, 0);
      if (step.ending != Step.Ending.PAUSED) {
        break;
      }
      hidden |= step.readClock || seed != state.thread(thread).seed;
      Object location =
          (int) step.ref >= oldest && state.find(step.ref) != null
              ? state.get(step.ref).origin
              : step.ref;
      events.add(new Event(requireNonNull(state.thread(thread).top).site(), location, step.slot));
      states.add(state.fork());
      if (step.done == null && events.size() > 3 * ROUNDS_FOR_FIELDS) {
        break; // each such step is thousands of rounds of a loop without scheduling points
      }
    }
    for (int period = 1; period * (ROUNDS + 1) <= events.size(); period++) {
      int run = 0;
      for (int i = period; i <= events.size(); i++) {
        if (i < events.size() && events.get(i).equals(events.get(i - period))) {
          run++;
        } else if (run >= ROUNDS * period) {
          examine(target, thread, states.subList(i - run - period, i), period, hidden);
          return;
        } else {
          run = 0;
        }
      }
    }
  }

  private void examine(Target target, int thread, List<State> states, int period, boolean hidden) {
    Set<Insn> sites = new HashSet<>();
    boolean counts = hidden;
    for (int phase = 0; phase < period; phase++) {
      int first = phase;
      List<State> rounds =
          IntStream.range(0, states.size() / period)
              .mapToObj(k -> states.get(first + k * period))
              .toList();
      sites.add(requireNonNull(rounds.get(0).thread(thread).top).site());
      counts |= markLocals(rounds, thread);
      counts |= phase == 0 && rounds.size() >= ROUNDS_FOR_FIELDS && markFields(rounds);
    }
    if (counts && examined.addAll(sites)) {
      long length = runOut(target, states.get(0), thread, sites, target.loopBound(period));
      if (length > 0) {
        sites.forEach(site -> ending.put(site, new Loop(sites, length)));
        learnt = true;
      }
    }
  }

  private boolean markLocals(List<State> rounds, int thread) {
    boolean found = false;
    List<Frame> frames =
        rounds.stream().map(state -> requireNonNull(state.thread(thread).top)).toList();
    while (!frames.isEmpty()) {
      List<Frame> level = frames;
      Insn insn = level.get(0).insn();
      if (level.stream()
          .anyMatch(frame -> frame.insn() != insn || frame.depth != level.get(0).depth)) {
        break;
      }
      for (int slot = 0; slot < Math.min(level.get(0).sp, Long.SIZE); slot++) {
        int at = slot;
        // The JDK's instructions serve many callers, so nothing learnt here may be pinned on them.
        if (insn.method.realm == Realm.STUDENT
            && (insn.live >>> slot & 1) != 0
            && keepsChanging(level.stream().mapToLong(f -> f.slots[at]).toArray())) {
          found = true;
          note((insn.counters >>> slot & 1) == 0);
          insn.counters |= 1L << slot;
        }
      }
      frames = level.stream().map(frame -> frame.caller).filter(Objects::nonNull).toList();
    }
    return found;
  }

  private boolean markFields(List<State> rounds) {
    boolean found = false;
    for (int id = 1; id < rounds.get(0).size(); id++) {
      long ref = Ref.to(id);
      Obj object = rounds.get(0).find(ref);
      if (object == null || object == rounds.get(1).find(ref)) {
        continue;
      }
      boolean lives =
          rounds.stream()
              .map(state -> state.find(ref))
              .allMatch(
                  later ->
                      later != null
                          && later.origin == object.origin
                          && later.slots.length == object.slots.length);
      for (int slot = 0; lives && slot < object.slots.length; slot++) {
        int at = slot;
        if (keepsChanging(rounds.stream().mapToLong(state -> state.get(ref).slots[at]).toArray())) {
          found = true;
          note((object.origin.counters & object.origin.bit(slot)) == 0);
          object.origin.counters |= object.origin.bit(slot);
        }
      }
    }
    return found;
  }

  private void note(boolean isNew) {
    counters = true;
    learnt |= isNew;
  }

  private static boolean keepsChanging(long[] values) {
    return Arrays.stream(values).noneMatch(Ref::is)
        && Arrays.stream(values).distinct().count() >= ROUNDS;
  }
}
