package lockmark.explorer.execution;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lockmark.explorer.execution.Violation.Fault;
import lockmark.machine.code.Realm;
import lockmark.machine.code.Unmodelled;
import lockmark.machine.run.Machine;
import lockmark.machine.state.Fingerprinter;
import lockmark.machine.step.Settings;
import lockmark.machine.step.Step;
import lockmark.protocol.plan.Call;
import lockmark.protocol.plan.Model;
import lockmark.protocol.plan.Plan;
import lockmark.protocol.plan.Scenario;

/**
 * Makes the moves of one scenario.
 *
 * <p>A call begins with its first visible step and ends with its last. That is the shortest that it
 * can look from outside, and so the hardest case for linearizability and for exclusion.
 */
public final class Stepper {
  /** Stands for the constructor where a call is asked for. */
  public static final Call CONSTRUCTOR = Call.of("constructor");

  private static final int MOST_THREADS = 500;
  private static final Listener DEAF = new Listener() {};

  public final Target target;
  public final Rules rules;
  public final Scenario scenario;
  public final Scripts scripts;
  public final Termination termination;

  final Settings settings;
  private final Referee referee;
  private final Map<Long, Boolean> closings = new HashMap<>();
  private Listener listener = DEAF;
  long rankFrom;

  public Stepper(Target target, Rules rules, Scenario scenario) {
    this.target = target;
    this.rules = rules;
    this.scenario = scenario;
    Model model = target.plan.model();
    Settings.Timing timing =
        model.isWholeProgram()
            ? Settings.Timing.BOUNDED
            : target.fineClock ? Settings.Timing.FINE : Settings.Timing.ADVERSE;
    settings = rules.settings(new Settings(model.isObject(), false, false, timing));
    referee =
        new Referee(
            target, scenario, !model.isObject() || (rules.judgesResults() && !scenario.repeats()));
    scripts = new Scripts(target, scenario);
    termination = new Termination(this, referee);
    rankCoarsely(false);
  }

  /**
   * In a scenario that repeats for ever, counters grow without end, so numbers too large to index a
   * thread count only by their order.
   */
  public void rankCoarsely(boolean coarse) {
    rankFrom =
        !scenario.repeats()
            ? Fingerprinter.EXACT
            : (coarse ? 2L : 8L) * Math.max(3, scenario.population());
  }

  /**
   * Ranks numbers even though the scenario ends, for code whose counters grow while it only waits.
   */
  public void rankAnyway() {
    rankFrom = 2L * Math.max(3, scenario.population());
  }

  /** Whether the thread has acquired more often than it has released. The set-up is thread 0's. */
  public boolean isInside(Execution execution, int thread) {
    Plan plan = target.plan;
    int holds = 0;
    for (List<Call> options :
        Stream.concat(
                thread == 0 ? scenario.setup().stream().map(List::of) : Stream.empty(),
                scenario.threads().get(thread).stream().limit(execution.ended(thread)))
            .toList()) {
      if (options.stream().anyMatch(plan::acquires)) {
        holds++;
      } else if (holds > 0 && options.stream().allMatch(plan::releases)) {
        holds--;
      }
    }
    return holds > 0;
  }

  public void listen(Listener listener) {
    this.listener = listener;
  }

  /** From now on a race on the harness's data is no violation, so that a graver one can show. */
  public void ignoreData() {
    referee.watchesData = false;
  }

  /** The execution after construction and set-up. */
  public Execution start() {
    target.machine.configure(settings);
    if (!listener.equals(DEAF)) {
      return setUp();
    }
    Execution start = target.startOf(List.of(rules, settings, scenario.withBudget(0)), this::setUp);
    Execution copy = start.fork();
    copy.violation = start.violation;
    return copy;
  }

  private Execution setUp() {
    Machine machine = target.machine;
    machine.setBirth(0);
    int threads = scenario.threads().size();
    var execution =
        new Execution(
            target.plan.model().isWholeProgram()
                ? machine.bootMain(scenario.seed())
                : machine.boot(
                    threads, scenario.population(), scenario.arguments(), scenario.seed()),
            threads);
    referee.start(execution);
    listener.created(execution);
    construct(execution);
    for (int i = 0; i < scenario.setup().size() && execution.violation == null; i++) {
      machine.setBirth(i + 1);
      callAlone(execution, scenario.setupCall(i));
    }
    machine.setBirth(0);
    if (scenario.seed() < 0) {
      machine.reseed(execution.state, scenario.seed()); // the set-up has put thread 0 out of step
    }
    listener.phase(true);
    execution.state.spuriousLeft = rules.spuriousEvents();
    return execution;
  }

  /** The execution after those moves. */
  public Execution after(List<Long> moves) {
    Execution execution = start();
    moves.forEach(move -> apply(execution, move));
    return execution;
  }

  private void construct(Execution execution) {
    Step made = target.machine.finish(execution.state, 0);
    if (made.ending == Step.Ending.THREW) {
      listener.stepped(0, made);
      listener.ended(0, CONSTRUCTOR, Referee.outcomeOf(execution, made), List.of());
      execution.violation = Violation.of(Fault.THROWS, 0);
    } else if (made.ending != Step.Ending.RETURNED) {
      execution.calls[0] = CONSTRUCTOR;
      execution.violation = hang(made);
    }
  }

  /** Leaves the call out if it would have to wait. */
  private void callAlone(Execution execution, Call call) {
    if (referee.mustWait(execution, call)) {
      return;
    }
    begin(execution, 0, call);
    Step step = target.machine.finish(execution.state, 0);
    listener.stepped(0, step);
    if (step.endsCall()) {
      referee.end(execution, 0, step, listener);
    } else {
      execution.violation = hang(step);
    }
  }

  private static Violation hang(Step step) {
    return Violation.of(step.ending == Step.Ending.BLOCKED ? Fault.STUCK : Fault.SPINS, 0);
  }

  /** Whether the move means anything here. It may still find its thread blocked. */
  public boolean fits(Execution execution, long move) {
    int thread = Move.thread(move);
    if (thread >= execution.threads()) {
      return false;
    } else if (Move.lands(move)) {
      return execution.hasDelayedStores(thread);
    }
    return execution.call(thread) != null
        || Move.option(move) < scripts.options(execution, thread).size();
  }

  /**
   * Whether the thread is in a call that the rules are about. No progress is promised to one that
   * has to wait.
   */
  public boolean isWatched(Execution execution, int thread) {
    Call call = execution.call(thread);
    return call != null
        && rules.watches(call)
        && rules.watchesThread(thread)
        && !(rules.forbidsBlocking() && referee.mayWait(execution, thread));
  }

  /** Whether the specification forbids the thread's call to end now, and no interrupt frees it. */
  public boolean isKeptOut(Execution execution, int thread) {
    return referee.keepsOut(execution, thread);
  }

  /** Makes the move, changing the execution. Gives its last step. */
  public Step apply(Execution execution, long move) {
    int thread = Move.thread(move);
    target.machine.configure(settings);
    if (Move.lands(move)) {
      target.steps++;
      listener.stepping(thread, false);
      return target.machine.land(execution.state, thread, Move.choice(move));
    }
    if (execution.call(thread) == null) {
      Call call = scripts.options(execution, thread).get(Move.option(move));
      rules.callBegins(this, execution, thread, call);
      referee.beforeCall(execution, thread, call);
      begin(execution, thread, call);
    }
    Step step = step(execution, move, Move.expires(move), false);
    for (long more = Move.moreSteps(move);
        more > 0 && step.ending == Step.Ending.PAUSED && execution.violation == null;
        more--) {
      Step earlier = step;
      step = step(execution, move, false, Move.spins(move) && more > 3);
      step.absorb(earlier);
    }
    return step;
  }

  /** One more step of a move that is under way. */
  Step stepOn(Execution execution, long move, Step earlier) {
    Step step = step(execution, move, false, false);
    step.absorb(earlier);
    return step;
  }

  private Step step(Execution execution, long move, boolean expires, boolean folded) {
    int thread = Move.thread(move);
    target.countStep();
    listener.stepping(thread, folded);
    Step step =
        expires
            ? target.machine.expire(execution.state, thread)
            : target.machine.step(execution.state, thread, Move.choice(move));
    listener.stepped(thread, step);
    if (execution.threads() > MOST_THREADS) {
      throw new Unmodelled("more than " + MOST_THREADS + " threads at once");
    } else if (step.race != null) {
      execution.violation = new Violation(Fault.RACE, thread, step.race.first().thread());
      execution.race = step.race;
    } else if (step.uncaught != 0) {
      // An exception of the assignment's own is thrown on purpose, to see what becomes of it.
      execution.violation =
          (target.program.course() != null
                  ? CourseFaults.excuses(execution.state, step.uncaught)
                  : execution.state.get(step.uncaught).type.realm == Realm.SUPPLIED)
              ? null
              : Violation.of(Fault.THROWS, thread);
    } else if (step.endsCall() && !execution.isSpawned(thread)) {
      complete(execution, thread, step);
    }
    return step;
  }

  private void begin(Execution execution, int thread, Call call) {
    referee.begin(execution, thread, call);
    listener.began(thread, call);
    if (target.plan.interrupts(call)) {
      target.machine.interrupt(execution.state, thread, call.argument(0));
    } else if (target.plan.model() == Model.MAIN) {
      target.machine.callAsMain(execution.state, target.plan.indexOf(call.operation()));
    } else {
      target.machine.call(execution.state, thread, target.plan.indexOf(call.operation()), call);
    }
  }

  private void complete(Execution execution, int thread, Step step) {
    Call call = requireNonNull(execution.calls[thread]);
    boolean abandoned = referee.isAbandoned(execution, thread, step);
    referee.end(execution, thread, step, listener);
    if (execution.violation == null) {
      execution.violation = rules.callEnds(this, execution, thread, call, abandoned);
    }
    if (execution.violation == null) {
      if (abandoned) {
        scripts.skipSection(execution, thread, call);
      } else {
        referee.afterCall(execution, thread, call);
      }
      if (scripts.advance(execution, thread)
          && !scenario.after().isEmpty()
          && !closesWell(execution)) {
        close(execution);
      }
    }
  }

  /** Many schedules end in the same state, and the closing calls need trying there only once. */
  private boolean closesWell(Execution execution) {
    return listener.equals(DEAF)
        && closings.computeIfAbsent(
            fingerprint(execution),
            fingerprint -> {
              Execution trial = execution.fork();
              close(trial);
              return trial.violation == null;
            });
  }

  /** Makes the closing calls. */
  public void close(Execution execution) {
    for (int thread = 0; thread < execution.threads(); thread++) {
      while (execution.hasDelayedStores(thread)) {
        target.machine.land(execution.state, thread);
      }
    }
    listener.phase(false);
    for (Call pattern : scenario.after()) {
      if (execution.violation == null) {
        callAlone(execution, pattern.withItem(Call.LAST_ITEM));
      }
    }
  }

  /** Equal for executions that will behave alike. */
  public long fingerprint(Execution execution) {
    return execution.fingerprint(target.fingerprinter, rankFrom);
  }

  /** The same with no number ranked, even in a scenario that repeats. */
  public long exactFingerprint(Execution execution) {
    return execution.fingerprint(target.fingerprinter, Fingerprinter.EXACT);
  }
}
