package lockmark.explorer.drive;

import static java.util.Objects.requireNonNull;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import lockmark.explorer.drive.Violation.Fault;
import lockmark.explorer.judge.Judge;
import lockmark.machine.code.Realm;
import lockmark.machine.code.Unmodelled;
import lockmark.machine.code.Zone;
import lockmark.machine.run.Machine;
import lockmark.machine.state.Fingerprinter;
import lockmark.machine.state.ThreadState;
import lockmark.machine.step.Settings;
import lockmark.machine.step.Step;
import lockmark.oracle.Outcome;
import lockmark.protocol.plan.Call;
import lockmark.protocol.plan.Check;
import lockmark.protocol.plan.Check.Property;
import lockmark.protocol.plan.Model;
import lockmark.protocol.plan.Search;

/**
 * Plays one scenario under one check.
 *
 * <p>A call begins with its first visible step and ends with its last. That is the shortest that it
 * can look from outside, and so the hardest case for linearizability and for exclusion.
 */
public final class Driver {
  private static final int MOST_THREADS = 500;

  private static final Listener DEAF = new Listener() {};

  public final Lab lab;
  public final Check check;
  public final Search search;

  private final Judge judge;
  private final GuardedData data;
  private final Settings settings;
  private final boolean pauses;
  private final boolean judged;
  private final boolean ordered;
  private final Scripts scripts;
  private final Map<Long, Boolean> closings = new HashMap<>();
  private Listener listener = DEAF;
  private boolean watchesData = true;
  private long rankFrom;

  public Driver(Lab lab, Check check, Search search) {
    this.lab = lab;
    this.check = check;
    this.search = search;
    judge = lab.judge(search);
    data = new GuardedData(lab, judge, search);
    Property property = check.property();
    pauses =
        EnumSet.of(Property.LOCK_FREE, Property.WAIT_FREE, Property.OVERLAP, Property.FAR_OVERLAP)
            .contains(property);
    settings =
        new Settings(
            lab.plan.model().isObject(),
            property == Property.PRIORITY,
            property == Property.BACKOFF,
            lab.plan.model().isWholeProgram()
                ? Settings.Timing.BOUNDED
                : lab.fineClock ? Settings.Timing.FINE : Settings.Timing.ADVERSE);
    ordered = property == Property.FIRST_COME_FIRST_SERVED || property == Property.PRIORITY;
    // The contents of a large object, or of one used for ever, would only burden the judge.
    judged = !lab.plan.model().isObject() || !(search.repeats() || check.measure() != null);
    scripts = new Scripts(lab, search);
    rankCoarsely(false);
  }

  /**
   * In a scenario that repeats for ever, counters grow without end, so numbers too large to index a
   * thread count only by their order.
   */
  public void rankCoarsely(boolean coarse) {
    rankFrom = (coarse ? 2L : 8L) * Math.max(3, search.population());
  }

  public void listen(Listener listener) {
    this.listener = listener;
  }

  /** From now on a race on the harness's data is no violation, so that a graver one can show. */
  public void ignoreData() {
    watchesData = false;
  }

  /** The world after construction and set-up. */
  public World start() {
    Machine machine = lab.machine;
    machine.configure(settings);
    machine.setBirth(0);
    var world =
        new World(
            lab.plan.model().isWholeProgram()
                ? machine.bootMain(search.seed())
                : machine.boot(
                    search.threads().size(),
                    search.population(),
                    search.arguments(),
                    search.seed()),
            search.threads().size());
    world.verdict = judge.start();
    world.state.data = data.create(world.state);
    listener.created(world);
    Step made = machine.finish(world.state, 0);
    if (made.ending != Step.Ending.RETURNED) {
      throw new Unmodelled(
          "a constructor that "
              + (made.endsCall()
                  ? "throws " + world.state.get(made.value).type.simpleName()
                  : "waits or runs very long"));
    }
    for (int i = 0; i < search.setup().size() && world.violation == null; i++) {
      machine.setBirth(i + 1);
      callAlone(world, search.setup().get(i).withItem(1 + i % 9));
    }
    machine.setBirth(0);
    if (search.seed() < 0) {
      machine.reseed(world.state, search.seed()); // the set-up has put thread 0 out of step
    }
    listener.phase(true);
    return world;
  }

  /** Leaves the call out if it would have to wait. */
  private void callAlone(World world, Call call) {
    if (judged && judge.allowed(judge.begin(world.verdict, 0, call), 0).isEmpty()) {
      return;
    }
    begin(world, 0, call);
    Step step = lab.machine.finish(world.state, 0);
    listener.stepped(0, step);
    if (step.endsCall()) {
      end(world, 0, call, step);
    } else {
      world.violation =
          Violation.of(step.ending == Step.Ending.BLOCKED ? Fault.STUCK : Fault.SPINS, 0);
    }
  }

  /** The calls that an idle thread may start; none once its script is over. */
  public List<Call> options(World world, int thread) {
    return scripts.options(world, thread);
  }

  /** Whether the move means anything here. It may still find its thread blocked. */
  public boolean fits(World world, long move) {
    int thread = Move.thread(move);
    if (thread >= world.threads()) {
      return false;
    } else if (Move.actor(move) >= Move.BUFFERS) {
      return world.hasDelayedStores(thread);
    }
    return world.call(thread) != null || Move.option(move) < options(world, thread).size();
  }

  public boolean isFinished(World world, int thread) {
    return scripts.isFinished(world, thread);
  }

  /** Whether the thread is between two repeats of its script, where it may stay for ever. */
  public boolean isResting(World world, int thread) {
    return search.repeats()
        && !world.isSpawned(thread)
        && world.done[thread] == 0
        && world.calls[thread] == null;
  }

  /** A thread that its phase holds back might be the one to end the waiting. */
  public boolean mayAllWait(World world) {
    boolean callsMay =
        (judged && judge.mayAllWait(world.verdict)) || scripts.holdBackSomeone(world);
    return !lab.plan.model().isWholeProgram()
        ? callsMay
        : isFinished(world, 0)
            && (lab.toleratedLeftovers || !hasLiving(world, lab.plan.model() == Model.TEST));
  }

  /** Whether a state in which nobody can move is as it should be. A cycle of locks never is. */
  public boolean isStuckRightly(World world) {
    return mayAllWait(world) && !(lab.toleratedLeftovers && waitsForLock(world));
  }

  /** Whether some thread that is no daemon waits for a lock that another holds. */
  public boolean waitsForLock(World world) {
    return IntStream.range(0, world.threads())
        .anyMatch(
            thread ->
                world.call(thread) != null
                    && !world.state.thread(thread).daemon
                    && apply(world.fork(), thread).holder >= 0);
  }

  /** Whether a whole program has ended, as a JVM does when only daemons are left. */
  public boolean isOver(World world) {
    return lab.plan.model().isWholeProgram() && isFinished(world, 0) && !hasLiving(world, false);
  }

  /**
   * Whether a started thread that is no daemon lives; if asked, not counting a pool's that only
   * waits for work.
   */
  private static boolean hasLiving(World world, boolean exceptIdle) {
    for (int number = 1; number < world.threads(); number++) {
      ThreadState thread = world.state.thread(number);
      if (thread.top != null
          && !thread.daemon
          && !(exceptIdle && !thread.top.isIn(Zone.FOR_STUDENT))) {
        return true;
      }
    }
    return false;
  }

  /** The thread whose timer runs out next if nothing else happens; or -1. */
  public int nextSleeper(World world) {
    for (int sleeper : world.state.sleepers()) {
      // One that waits on a monitor cannot wake while another thread holds that.
      long monitor = world.state.thread(sleeper).waitSet;
      if (monitor == 0 || world.state.get(monitor).holder == 0) {
        return sleeper;
      }
    }
    return -1;
  }

  /**
   * Whether the thread, running alone from one world to the other, let more time pass than a ready
   * thread can be kept waiting.
   */
  public boolean holdsOthersUpTooLong(World before, World after, int thread) {
    if (settings.timing() != Settings.Timing.BOUNDED
        || after.state.now - before.state.now <= Math.max(0, before.state.slack)) {
      return false;
    }
    int sleeper = nextSleeper(before);
    return (sleeper >= 0
            && sleeper != thread
            && before.state.thread(sleeper).deadline < after.state.now)
        || IntStream.range(0, before.threads())
            .anyMatch(
                other ->
                    other != thread
                        && before.call(other) != null
                        && Solo.spin(lab, before.state, other) == null);
  }

  /**
   * Whether a thread can be stopped just before it releases a lock. Only a check of progress needs
   * that.
   */
  boolean pausesHolders() {
    return pauses;
  }

  /** Whether the thread is in a call that the check is about. */
  public boolean isInFocus(World world, int thread) {
    Call call = world.call(thread);
    return call != null && check.focus().contains(call.operation());
  }

  /** Makes the move, changing the world. Gives its last step. */
  public Step apply(World world, long move) {
    int thread = Move.thread(move);
    lab.machine.configure(settings);
    if (Move.actor(move) >= Move.BUFFERS) {
      lab.steps++;
      listener.stepping(thread, false);
      return lab.machine.land(world.state, thread);
    }
    if (world.call(thread) == null) {
      Call call = options(world, thread).get(Move.option(move));
      world.ahead[thread] =
          ordered && check.rivals().contains(call.operation()) ? waiters(world) : 0;
      if (watchesData && !isRefusedRelease(world, thread, call)) {
        data.beforeCall(world, thread, call, lab.plan.acquires(call));
      }
      begin(world, thread, call);
    }
    Step step = step(world, move, Move.expires(move), false);
    for (long more = Move.moreSteps(move);
        more > 0 && step.ending == Step.Ending.PAUSED && world.violation == null;
        more--) {
      Step earlier = step;
      step = step(world, move, false, Move.spins(move) && more > 3);
      step.absorb(earlier);
    }
    return step;
  }

  /** One more step of a move that is under way. */
  Step stepOn(World world, long move, Step earlier) {
    Step step = step(world, move, false, false);
    step.absorb(earlier);
    return step;
  }

  /** A release that must throw ends no critical section, so its thread touches no guarded data. */
  private boolean isRefusedRelease(World world, int thread, Call call) {
    return lab.plan.model() == Model.EXCLUSION
        && !lab.plan.acquires(call)
        && judge.allowed(judge.begin(world.verdict, thread, call), thread).stream()
            .anyMatch(outcome -> outcome.thrown() != null);
  }

  private Step step(World world, long move, boolean expires, boolean folded) {
    int thread = Move.thread(move);
    lab.steps++;
    listener.stepping(thread, folded);
    Step step =
        expires
            ? lab.machine.expire(world.state, thread)
            : lab.machine.step(world.state, thread, Move.choice(move));
    listener.stepped(thread, step);
    if (world.threads() > MOST_THREADS) {
      throw new Unmodelled("more than " + MOST_THREADS + " threads at once");
    } else if (step.race != null) {
      world.violation = new Violation(Fault.RACE, thread, step.race.first().thread());
      world.race = step.race;
    } else if (step.uncaught != 0) {
      // An exception of the assignment's own is thrown on purpose, to see what becomes of it.
      world.violation =
          world.state.get(step.uncaught).type.realm == Realm.SUPPLIED
              ? null
              : Violation.of(Fault.THROWS, thread);
    } else if (step.endsCall() && !world.isSpawned(thread)) {
      complete(world, thread, step);
    }
    return step;
  }

  private void begin(World world, int thread, Call call) {
    world.calls[thread] = call;
    world.verdict = judged ? judge.begin(world.verdict, thread, call) : world.verdict;
    listener.began(thread, call);
    if (lab.plan.model() == Model.MAIN) {
      lab.machine.callAsMain(world.state, lab.plan.indexOf(call.operation()));
    } else {
      lab.machine.call(world.state, thread, lab.plan.indexOf(call.operation()), call);
    }
  }

  private void end(World world, int thread, Call call, Step step) {
    boolean threw = step.ending == Step.Ending.THREW;
    Outcome outcome =
        threw
            ? Outcome.threw(
                world.state.get(step.value).type.binaryName(),
                world.state.get(step.value).type::isSubtypeOf)
            : Outcome.returned(step.value);
    if (!threw && lab.plan.model().isWholeProgram()) {
      lab.results.add(step.value);
    }
    boolean crashed = threw && !outcome.equals(lab.empty());
    int verdict =
        judged
            ? judge.end(world.verdict, thread, outcome)
            : crashed ? Judge.REJECTED : world.verdict;
    if (verdict == Judge.REJECTED) {
      world.violation = Violation.of(crashed ? Fault.THROWS : Fault.REJECTED, thread);
      listener.ended(
          thread, call, outcome, judged ? judge.allowed(world.verdict, thread) : List.of());
    } else {
      world.verdict = verdict;
      listener.ended(thread, call, outcome, null);
    }
    world.calls[thread] = null;
  }

  private void complete(World world, int thread, Step step) {
    Call call = requireNonNull(world.calls[thread]);
    end(world, thread, call, step);
    if (world.violation == null && world.ahead[thread] != 0) {
      world.violation =
          new Violation(
              Fault.OVERTAKES, thread, Integer.numberOfTrailingZeros(world.ahead[thread]));
    }
    if (world.violation != null) {
      return;
    } else if (watchesData) {
      data.afterCall(world, thread, call, lab.plan.acquires(call));
    }
    world.done[thread]++;
    boolean allDone = !search.repeats();
    for (int other = 0; other < world.done.length; other++) {
      world.ahead[other] &= ~(1 << thread);
      allDone &= isFinished(world, other);
    }
    if (search.repeats() && isFinished(world, thread)) {
      world.done[thread] = 0;
    } else if (allDone && !search.after().isEmpty() && !closesWell(world)) {
      close(world);
    }
  }

  /** Many schedules end in the same state, and the closing calls need trying there only once. */
  private boolean closesWell(World world) {
    return listener.equals(DEAF)
        && closings.computeIfAbsent(
            fingerprint(world),
            fingerprint -> {
              World trial = world.fork();
              close(trial);
              return trial.violation == null;
            });
  }

  private void close(World world) {
    for (int thread = 0; thread < world.threads(); thread++) {
      while (world.hasDelayedStores(thread)) {
        lab.machine.land(world.state, thread);
      }
    }
    listener.phase(false);
    for (Call pattern : search.after()) {
      if (world.violation == null) {
        callAlone(world, pattern.withItem(127));
      }
    }
  }

  /** The threads that a call which begins now must not overtake. */
  private int waiters(World world) {
    int waiting = 0;
    for (int thread = 0; thread < world.threads(); thread++) {
      if (isInFocus(world, thread) && !world.isFetchingId(thread)) {
        boolean byCondition = check.property() == Property.PRIORITY;
        List<Step> spin =
            world.state.thread(thread).hasWaited ? List.of() : Solo.spin(lab, world.state, thread);
        if (spin != null
            && (!byCondition || !spin.isEmpty() || world.state.thread(thread).hasWaited)) {
          waiting |= 1 << thread;
        }
      }
    }
    return waiting;
  }

  /** Equal for worlds that will behave alike. */
  public long fingerprint(World world) {
    return fingerprint(world, search.repeats() ? rankFrom : Fingerprinter.EXACT);
  }

  public long fingerprint(World world, long rankFrom) {
    long hash = Fingerprinter.mix(lab.fingerprinter.of(world.state, rankFrom), world.verdict);
    for (int thread = 0; thread < world.done.length; thread++) {
      hash = Fingerprinter.mix(hash, (long) world.done[thread] << 32 | world.ahead[thread]);
    }
    return hash;
  }
}
