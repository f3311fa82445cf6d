package lockmark.explorer.tasks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import lockmark.explorer.execution.Target;
import lockmark.explorer.trace.Exceptions;
import lockmark.explorer.trace.RaceWording;
import lockmark.machine.code.Insn;
import lockmark.machine.code.Klass;
import lockmark.machine.code.Realm;
import lockmark.machine.run.Machine;
import lockmark.machine.state.Frame;
import lockmark.machine.state.Obj;
import lockmark.machine.state.Part;
import lockmark.machine.state.State;
import lockmark.machine.state.ThreadState;
import lockmark.machine.step.Action;
import lockmark.machine.step.ActionLog;
import lockmark.machine.step.Observer;
import lockmark.machine.step.Settings;
import lockmark.machine.step.Step;
import lockmark.oracle.Outcome;
import lockmark.protocol.Program;
import lockmark.protocol.plan.Call;
import lockmark.protocol.plan.Plan;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Kind;
import lockmark.protocol.result.Stage;
import lockmark.protocol.result.TraceStep;
import org.jspecify.annotations.Nullable;

/**
 * Runs a program as if every thread and task had a processor of its own, and an instruction took
 * one unit of time. The thread whose clock is furthest behind always moves next, and one that was
 * blocked goes on from the moment that freed it. So the sum of the running times is the work, and
 * the time at the end is the span. A sleep is a short pause in which the others run; any other
 * timer runs out only when nothing else can happen.
 */
final class Simulation {
  private static final long MOST_INSTRUCTIONS = 60_000_000;

  /** One line that prints or sorts is hundreds of the JDK's instructions, so those count less. */
  private static final int JDK_DISCOUNT = 8;

  private static final int MOST_THREADS = 500;
  private static final int MOST_TASKS = 20_000;
  private static final int MOST_SHOWN = 8;

  /** How long a sleep lasts, whatever it asks for: enough for the others to take a few steps. */
  private static final int PAUSE = 300;

  /**
   * The JDK's own steps take no time. After so many in a row, the thread may be spinning, and lets
   * others go first.
   */
  private static final int MOST_FREE_STEPS = 300;

  /** A blocked thread is tried again when what it waits on changes, and to be safe, this often. */
  private static final int STEPS_BETWEEN_RETRIES = 512;

  private static final class Processor {
    boolean busy;
    int freeSteps;

    /** Whether its next step is to wake from a sleep. */
    boolean wakes;

    /**
     * Whether the action that it stands before is part of a call of the JDK that has had one
     * already.
     */
    boolean inner;

    /** The object that it is blocked on, or 0; and a hash of what could free it. */
    long blockedOn;

    long awaited;
  }

  private final Machine machine;
  private final Program program;
  private final Plan plan;
  private final Outcome empty;
  private final Stage stage;
  private final State state;
  private final List<Processor> processors = new ArrayList<>();
  private final String[] calls;
  private Timeline timeline;
  private @Nullable Finding problem;
  private @Nullable Finding race;
  private int items;

  /** Constructs the submission. */
  Simulation(Target target, Stage stage, int threads, int population, List<Integer> arguments) {
    machine = target.machine;
    program = target.program;
    plan = target.plan;
    empty = target.empty();
    this.stage = stage;
    machine.configure(Settings.PLAIN.with(Settings.Timing.HELD));
    state = machine.boot(threads, population, arguments, 0);
    calls = new String[threads];
    calls[0] = "the constructor";
    timeline = new Timeline(machine.tally(), threads, null);
    play(List.of());
  }

  /** Why a run did not come to its end. Nothing is run after that. */
  Optional<Finding> problem() {
    return Optional.ofNullable(problem);
  }

  /** The first data race, unless the assignment allows those. */
  Optional<Finding> race() {
    return Optional.ofNullable(race);
  }

  /** Runs one script on each of the first threads, and measures that. */
  Meter play(List<List<Call>> scripts) {
    return play(scripts, null);
  }

  /** The same, and notes which values of the input were compared. */
  Meter play(List<List<Call>> scripts, @Nullable Comparisons comparisons) {
    List<Iterator<Call>> left = scripts.stream().map(List::iterator).toList();
    timeline = new Timeline(machine.tally(), calls.length, comparisons);
    for (int thread = 0; thread < processors.size(); thread++) {
      if (processors.get(thread).busy) {
        timeline.begin(thread, timeline.meter.begin(0, -1));
      }
    }
    long limit = spent() + MOST_INSTRUCTIONS;
    Observer observer = machine.observe(timeline);
    ActionLog log = machine.logTo(timeline);
    try {
      for (long steps = 1; problem == null && supply(left); steps++) {
        if (spent() > limit || state.isLarge()) {
          hang("had not returned after " + MOST_INSTRUCTIONS / 1_000_000 + " million instructions");
        } else if (state.threads() > MOST_THREADS || timeline.meter.tasks > MOST_TASKS) {
          problem =
              Finding.of(
                      Kind.WRONG_ALGORITHM,
                      stage,
                      pendingCall()
                          + " starts hundreds of threads or tasks, far more than the input calls for")
                  .withHint("below which size is it cheaper to do the work than to hand it on?");
        } else {
          advance(steps % STEPS_BETWEEN_RETRIES == 0);
        }
      }
    } finally {
      machine.observe(observer);
      machine.logTo(log);
    }
    machine.synchronize(state, calls.length);
    return timeline.meter;
  }

  private long spent() {
    long own = machine.tally().ownInstructions;
    return own + (machine.tally().instructions - own) / JDK_DISCOUNT;
  }

  private void advance(boolean retriesAll) {
    int thread = earliest(retriesAll);
    if (thread >= 0) {
      move(thread);
      return;
    }
    for (thread = 0; thread < processors.size(); thread++) {
      if (processors.get(thread).busy && move(thread)) {
        return;
      }
    }
    for (int sleeper : state.sleepers()) {
      processors.get(sleeper).wakes = true;
      timeline.of(sleeper).follow(timeline.meter.span, -1);
      if (move(sleeper)) {
        return;
      }
    }
    hang("never returns: every thread is blocked");
  }

  /**
   * Gives each idle thread its next call, and each new thread a processor. False once no call is
   * left.
   */
  private boolean supply(List<Iterator<Call>> left) {
    boolean pending = false;
    for (int thread = 0; thread < calls.length; thread++) {
      if (state.thread(thread).top == null && thread < left.size() && left.get(thread).hasNext()) {
        Call call = left.get(thread).next().withItem(1 + items++ % 127);
        calls[thread] = program.spell(call);
        machine.call(state, thread, plan.indexOf(call.operation()), call);
      }
      pending |= state.thread(thread).top != null;
    }
    noticeStarts(null);
    return pending;
  }

  private void noticeStarts(@Nullable Lane parent) {
    for (int thread = 0; thread < state.threads(); thread++) {
      if (thread == processors.size()) {
        processors.add(new Processor());
      }
      if (!processors.get(thread).busy && state.thread(thread).top != null) {
        processors.set(thread, new Processor());
        processors.get(thread).busy = true;
        Meter meter = timeline.meter;
        timeline.begin(
            thread,
            parent != null
                ? meter.begin(parent.time, parent.row)
                : meter.beginCall(thread, timeline.knows(thread) ? timeline.of(thread).time : 0));
        meter.tasks += parent != null && !state.thread(thread).pooled ? 1 : 0;
      }
    }
  }

  /** The thread to move next; -1 if all are blocked. */
  private int earliest(boolean retriesAll) {
    int earliest = -1;
    long least = Long.MAX_VALUE;
    for (int thread = 0; thread < processors.size(); thread++) {
      Processor processor = processors.get(thread);
      processor.blockedOn = retriesAll ? 0 : processor.blockedOn;
      if (processor.busy && processor.blockedOn == 0) {
        long time =
            timeline.of(thread).time
                + (long) PAUSE
                    * (processor.freeSteps / MOST_FREE_STEPS)
                    * (processor.freeSteps / MOST_FREE_STEPS);
        earliest = time < least ? thread : earliest;
        least = Math.min(least, time);
      }
    }
    return earliest;
  }

  /** A step is only taken from a visible action, so that the action happens at the step's start. */
  private boolean move(int thread) {
    Processor processor = processors.get(thread);
    Lane lane = timeline.of(thread);
    long actedAt = lane.time;
    Step step =
        processor.wakes
            ? machine.expire(state, thread)
            : state.thread(thread).atAction
                ? machine.step(state, thread, 0)
                : machine.approach(state, thread);
    processor.wakes =
        step.ending == Step.Ending.BLOCKED
            && state.thread(thread).pauses
            && state.thread(thread).timer != ThreadState.Timer.NONE;
    processor.blockedOn = step.ending == Step.Ending.BLOCKED && !processor.wakes ? step.value : 0;
    processor.awaited = processor.blockedOn == 0 ? 0 : awaited(thread);
    if (!step.moved) {
      timeline.discard();
      lane.time += processor.wakes ? PAUSE : 0;
      return processor.wakes;
    }
    if (step.race != null && race == null && !plan.toleratesRaces()) {
      race = RaceWording.unscheduled(stage, state, step.race, pendingCall());
    }
    long value =
        step.ref == 0 || step.wrote || step.slot < 0 ? 0 : state.get(step.ref).slots[step.slot];
    boolean counts =
        !processor.inner
            && step.slot != Part.LIFE
            && (step.done == null || step.done.action() != Action.RELEASE);
    processor.freeSteps =
        timeline.account(thread, step, value, counts) > 0 ? 0 : processor.freeSteps + 1;
    processor.inner = step.next != null && step.next.isInner();
    while (!state.thread(thread).buffer.isEmpty()) {
      timeline.account(thread, machine.land(state, thread), 0, true);
    }
    noticeStarts(new Lane(lane.row, lane.identity, actedAt, -1));
    freeOthers(actedAt, lane.row);
    if (step.endsCall()) {
      end(thread, step);
    } else if (step.uncaught != 0) {
      threw(thread, step.uncaught);
    }
    return true;
  }

  private void end(int thread, Step step) {
    processors.get(thread).busy = false;
    if (thread >= calls.length) {
      timeline.meter.end(timeline.of(thread));
    }
    if (step.ending == Step.Ending.THREW) {
      threw(thread, step.value);
    }
  }

  private void freeOthers(long time, int row) {
    for (int other = 0; other < processors.size(); other++) {
      Processor processor = processors.get(other);
      if (processor.blockedOn != 0 && processor.awaited != awaited(other)) {
        processor.blockedOn = 0;
        timeline.of(other).follow(time, row);
      }
    }
  }

  private long awaited(int thread) {
    Obj blocker = state.get(processors.get(thread).blockedOn);
    ThreadState waiter = state.thread(thread);
    return Arrays.hashCode(
        new long[] {
          Arrays.hashCode(blocker.slots),
          blocker.holder,
          waiter.waitSet,
          Arrays.hashCode(state.get(waiter.thread).slots)
        });
  }

  private void threw(int thread, long thrown) {
    Klass type = state.get(thrown).type;
    if (thread < calls.length
        ? !type.binaryName().equals(empty.thrown())
        : type.realm != Realm.SUPPLIED) {
      Finding finding =
          Exceptions.finding(
              stage,
              machine,
              state,
              thrown,
              thread < calls.length
                  ? calls[thread]
                  : "a thread that " + pendingCall() + " started");
      problem =
          finding.line() != null
              ? finding
              : timeline
                  .lastEffect()
                  .map(site -> finding.at(site.file(), site.line))
                  .orElse(finding);
    }
  }

  private String pendingCall() {
    return calls[
        IntStream.range(0, calls.length)
            .filter(thread -> state.thread(thread).top != null)
            .findFirst()
            .orElse(0)];
  }

  private void hang(String how) {
    List<TraceStep> places = new ArrayList<>();
    for (int thread = 0; thread < processors.size() && places.size() < MOST_SHOWN; thread++) {
      Frame top = state.thread(thread).top;
      if (top != null && top.site().method.realm == Realm.STUDENT) {
        Insn site = top.site();
        places.add(
            new TraceStep(
                thread,
                site.file(),
                site.line,
                (processors.get(thread).blockedOn != 0 ? "is blocked in " : "is still in ")
                    + site.method.name
                    + "()"));
      }
    }
    Finding finding = Finding.of(Kind.DEADLOCK, stage, pendingCall() + " " + how).withTrace(places);
    problem =
        places.isEmpty()
            ? finding
            : finding.at(
                places.get(places.size() - 1).file(), places.get(places.size() - 1).line());
  }
}
