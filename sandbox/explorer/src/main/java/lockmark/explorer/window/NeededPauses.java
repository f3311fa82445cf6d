package lockmark.explorer.window;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import lockmark.explorer.execution.Execution;
import lockmark.explorer.execution.Move;
import lockmark.explorer.execution.Rules;
import lockmark.explorer.execution.Stepper;
import lockmark.explorer.execution.Target;
import lockmark.explorer.execution.Violation;
import lockmark.explorer.execution.Witness;
import lockmark.explorer.window.Pause.Cause;
import lockmark.machine.code.Insn;
import lockmark.machine.code.Realm;
import org.jspecify.annotations.Nullable;

/**
 * Finds the switches of a witness without which its run is fine.
 *
 * <p>Each switch is moved later, a step at a time, and the rest of the schedule is run again, until
 * a run is fine. That step is the first that the thread must not have taken. Moving the switch
 * earlier gives the last that it must have taken. A switch that can be moved to the end of its call
 * with no run being fine does not matter. This is delta debugging of schedules, after Choi and
 * Zeller.
 *
 * <p>A pause is reported only if a run without it was seen to be fine. The work is bounded, so a
 * very long witness may have pauses that are not found.
 */
public final class NeededPauses {
  private static final int BUDGET = 15_000;
  private static final int RUNS_OF_A_LONG_WITNESS = 12;
  private static final int LARGEST_BUDGET = 300_000;
  private static final int WIDEST = 40;
  static final int STEPS_TO_FINISH = 3_000;

  private final Stepper stepper;
  private final Witness witness;
  private final Execution start;
  private final Rerun original;
  private final List<Rerun.Taken> run;
  private final List<Long> moves;
  private final long workOfARun;
  private final long workEnd;

  /** Whether the fault is that one thread cannot end its call while the others stand still. */
  private final boolean heldUp;

  private NeededPauses(Stepper stepper, Witness witness) {
    this.stepper = stepper;
    this.witness = witness;
    start = stepper.start();
    long before = stepper.target.work();
    original = new Rerun(stepper, start, Long.MAX_VALUE).follow(Rerun.singleSteps(witness.moves()));
    run = List.copyOf(original.taken);
    moves = original.moves();
    workOfARun = stepper.target.work() - before;
    workEnd =
        stepper.target.work()
            + Math.min(LARGEST_BUDGET, BUDGET + RUNS_OF_A_LONG_WITNESS * workOfARun);
    Violation violation = witness.violation();
    heldUp =
        violation.fault() == Violation.Fault.PROPERTY
            && stepper.rules.pausesHolders()
            && witness.cycle().stream().allMatch(move -> Move.thread(move) == violation.thread());
  }

  /** The pauses that matter, in the order of the schedule. */
  public static List<Pause> of(Target target, Rules rules, Witness witness) {
    return witness.moves().isEmpty() && witness.cycle().isEmpty()
        ? List.of()
        : new NeededPauses(stepperFor(target, rules, witness), witness).find();
  }

  static Stepper stepperFor(Target target, Rules rules, Witness witness) {
    var stepper = new Stepper(target, rules, witness.scenario());
    if (witness.violation().fault() != Violation.Fault.UNORDERED) {
      stepper.ignoreData();
    }
    return stepper;
  }

  private List<Pause> find() {
    boolean foundBySearch =
        witness.violation().fault() != Violation.Fault.PROPERTY
            || original.execution.violation != null;
    if (!(foundBySearch || heldUp) || isFine(moves)) {
      return inCycle(); // the fault lies in how the run goes on, and not in how it began
    }
    List<Pause> pauses = new ArrayList<>(delayedStores());
    pauses.addAll(spuriousEvents());
    if (pauses.isEmpty()) {
      switches().forEach(at -> preempted(at).ifPresent(pauses::add));
    }
    return pauses.isEmpty() && witness.violation().isHang() ? waiting() : pauses;
  }

  private List<Integer> switches() {
    return IntStream.range(0, run.size())
        .filter(at -> run.get(at).pausesCall())
        .filter(at -> Schedules.isFollowedByAnother(run, at) || (heldUp && at == run.size() - 1))
        .filter(at -> !heldUp || run.get(at).actor() != witness.violation().thread())
        .boxed()
        .toList();
  }

  private boolean hasBudget() {
    return stepper.target.work() < workEnd;
  }

  private Rerun rerun() {
    return new Rerun(stepper, start, stepper.target.work() + 2 * workOfARun + STEPS_TO_FINISH);
  }

  private boolean isFine(List<Long> schedule) {
    return hasBudget() && isFine(rerun().follow(schedule));
  }

  private boolean isFine(Rerun trial) {
    if (!heldUp) {
      return trial.finish() == null;
    }
    int victim = witness.violation().thread();
    Execution end = trial.execution;
    return end.violation == null
        && (end.ended(victim) > original.execution.ended(victim) || trial.endsAlone(victim));
  }

  private Optional<Pause> preempted(int at) {
    int thread = run.get(at).actor();
    List<Long> later = moves;
    for (int more = 1; more <= WIDEST && hasBudget(); more++) {
      later = Schedules.hastened(later, at + more - 1, thread);
      Rerun trial = rerun().follow(later.subList(0, at + more));
      if (trial.taken.size() < at + more
          || trial.execution.call(thread) == null
          || trial.waits(thread)) {
        break;
      }
      trial.follow(later.subList(at + more, at + more + 1));
      Insn to = trial.taken.size() > at + more ? trial.taken.get(at + more).site() : null;
      if (isFine(trial.follow(later.subList(at + more + 1, later.size())))) {
        return lastNeeded(at).map(from -> pause(Cause.PREEMPTED, run, at, from, to));
      }
    }
    return Optional.empty();
  }

  /** The last instruction that the thread must have carried out before the switch. */
  private Optional<Insn> lastNeeded(int at) {
    int earliest = Schedules.turnStart(run, at);
    for (int first = at; first >= earliest && first > at - WIDEST; first--) {
      if (!Move.lands(moves.get(first)) && isFine(Schedules.postponed(moves, first, at))) {
        return siteUpTo(run, first);
      }
    }
    return siteUpTo(run, at);
  }

  private static Optional<Insn> siteUpTo(List<Rerun.Taken> steps, int at) {
    int start = Schedules.callStart(steps, at);
    for (int i = at; i >= start; i--) {
      Insn site = steps.get(i).site();
      if (site != null && steps.get(i).actor() == steps.get(at).actor()) {
        return Optional.of(site);
      }
    }
    return Optional.empty();
  }

  /** The weak stores that another thread must overlook. */
  private List<Pause> delayedStores() {
    List<Pause> pauses = new ArrayList<>();
    for (int at = 1; at < run.size(); at++) {
      Rerun.HeldStore store = run.get(at).passed();
      if (store != null && pauses.stream().noneMatch(known -> known.from() == store.site())) {
        List<Long> landed = new ArrayList<>(moves);
        // Earlier stores land first, and a landing too many does not fit and is left out.
        landed.addAll(at, Collections.nCopies(WIDEST, (long) Move.BUFFERS + store.thread()));
        if (isFine(landed)) {
          long step = stepsIn(moves.subList(0, at));
          pauses.add(
              new Pause(
                  Cause.DELAYED_STORE,
                  store.thread(),
                  step,
                  step + 1,
                  store.site(),
                  null,
                  Set.of(run.get(at).actor())));
        }
      }
    }
    return pauses;
  }

  /** The wake-ups, failures and reorderings that have no cause, and that the fault needs. */
  private List<Pause> spuriousEvents() {
    List<Pause> pauses = new ArrayList<>();
    for (int at = 0; at < run.size(); at++) {
      Insn site = run.get(at).site();
      if (site != null && run.get(at).spurious() && isFine(moves.subList(0, at))) {
        long step = stepsIn(moves.subList(0, at));
        pauses.add(
            new Pause(
                run.get(at).reordered() ? Cause.REORDERED : Cause.SPURIOUS,
                Move.thread(run.get(at).move()),
                step,
                step + 1,
                site,
                null,
                Set.of()));
      }
    }
    return pauses;
  }

  /** A thread that waits for ever, and would not if its call came after the others' steps. */
  private List<Pause> waiting() {
    for (int thread = 0; thread < original.execution.threads(); thread++) {
      int waiter = thread;
      int at =
          IntStream.range(0, run.size()).filter(i -> run.get(i).actor() == waiter).max().orElse(-1);
      if (at >= 0
          && original.waits(thread)
          && Schedules.isFollowedByAnother(run, at)
          && original.execution.site(thread).method.realm == Realm.STUDENT
          && isFine(Schedules.postponed(moves, Schedules.callStart(run, at), at))) {
        return List.of(pause(Cause.WAITING, run, at, original.execution.site(thread), null));
      }
    }
    return List.of();
  }

  /** The first switch of the cycle after which the thread that never ends its call would have. */
  private List<Pause> inCycle() {
    int victim = witness.violation().thread();
    List<Long> round = Rerun.singleSteps(witness.cycle());
    List<Rerun.Taken> steps = rerun().follow(moves).follow(round).follow(round).taken;
    List<Long> all = steps.stream().map(Rerun.Taken::move).toList();
    for (int at : Schedules.switches(steps)) {
      int thread = steps.get(at).actor();
      int next = Schedules.next(all, thread, at);
      if (at >= moves.size()
          && at < moves.size() + round.size()
          && next < all.size()
          && (victim < 0 || thread == victim)
          && hasBudget()
          && rerun().follow(all.subList(0, at + 1)).endsAlone(thread)) {
        return siteUpTo(steps, at)
            .map(from -> pause(Cause.PREEMPTED_EACH_ROUND, steps, at, from, steps.get(next).site()))
            .stream()
            .toList();
      }
    }
    return List.of();
  }

  private Pause pause(Cause cause, List<Rerun.Taken> steps, int at, Insn from, @Nullable Insn to) {
    List<Long> all = steps.stream().map(Rerun.Taken::move).toList();
    int thread = steps.get(at).actor();
    int next = Schedules.next(all, thread, at);
    Set<Integer> others = new TreeSet<>();
    all.subList(at, next).forEach(move -> others.add(Move.thread(move)));
    if (heldUp) {
      others.add(witness.violation().thread());
    }
    others.remove(thread);
    return new Pause(
        cause,
        thread,
        stepsIn(all.subList(0, at + 1)),
        stepsIn(all.subList(0, next)),
        from,
        to,
        others);
  }

  private static long stepsIn(List<Long> moves) {
    return moves.stream().mapToLong(move -> 1 + Move.moreSteps(move)).sum();
  }
}
