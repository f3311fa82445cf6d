package lockmark.explorer.tasks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import lockmark.explorer.drive.Lab;
import lockmark.explorer.trace.Exceptions;
import lockmark.machine.code.Insn;
import lockmark.machine.code.Klass;
import lockmark.machine.code.Realm;
import lockmark.machine.run.Machine;
import lockmark.machine.run.Settings;
import lockmark.machine.run.Step;
import lockmark.machine.state.Frame;
import lockmark.machine.state.State;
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
 * Runs a program as if every thread had a processor of its own, and an instruction took one unit of
 * time. The thread whose clock is furthest behind always moves next, and one that was blocked goes
 * on from the moment that freed it. So the sum of the threads' running times is the work, and the
 * time at the end is the span. A time-out fires only when nothing else can happen.
 */
final class Simulation {
  private static final long MOST_INSTRUCTIONS = 60_000_000;
  private static final int MOST_THREADS = 500;
  private static final int MOST_TASKS = 5_000;
  private static final int MOST_SHOWN = 8;

  /** A blocked thread is tried again when what it waits on changes, and to be safe, this often. */
  private static final int STEPS_BETWEEN_RETRIES = 512;

  private static final class Processor {
    long time;
    boolean busy;
    boolean atAction;

    /** The object that it is blocked on, or 0; and a hash of what could free it. */
    long blockedOn;

    int awaited;

    /** The thread whose action it goes on from, or -1. */
    int cause = -1;
  }

  private final Machine machine;
  private final Program program;
  private final Plan plan;
  private final Outcome empty;
  private final Stage stage;
  private final State state;
  private final List<Processor> processors = new ArrayList<>();
  private final String[] calls;
  private Meter meter = new Meter();
  private @Nullable Finding problem;
  private long now;
  private int items;

  /** Constructs the submission. */
  Simulation(Lab lab, Stage stage, int threads, int population, List<Integer> arguments) {
    machine = lab.machine;
    program = lab.program;
    plan = lab.plan;
    empty = lab.empty();
    this.stage = stage;
    machine.configure(new Settings(true, false, false, false));
    state = machine.boot(threads, population, arguments, 0);
    calls = new String[threads];
    calls[0] = "the constructor";
    play(List.of());
  }

  /** Why a run did not come to its end. Nothing is run after that. */
  Optional<Finding> problem() {
    return Optional.ofNullable(problem);
  }

  /** Runs one script on each of the first threads, and measures that. */
  Meter play(List<List<Call>> scripts) {
    List<Iterator<Call>> left = scripts.stream().map(List::iterator).toList();
    meter = new Meter();
    now = 0;
    processors.forEach(processor -> processor.time = 0);
    long limit = machine.tally().instructions + MOST_INSTRUCTIONS;
    machine.holdTime(true);
    try {
      for (long steps = 1; problem == null && supply(left); steps++) {
        if (machine.tally().instructions > limit || state.isLarge()) {
          hang("had not returned after " + MOST_INSTRUCTIONS / 1_000_000 + " million instructions");
        } else if (state.threads() > MOST_THREADS || meter.tasks > MOST_TASKS) {
          problem =
              Finding.of(
                      Kind.WRONG_ALGORITHM,
                      stage,
                      pendingCall()
                          + " starts hundreds of threads or tasks, far more than the input calls for")
                  .withHint("below which size is it cheaper to do the work than to hand it on?");
        } else {
          int thread = earliest(steps % STEPS_BETWEEN_RETRIES == 0);
          if (thread >= 0) {
            move(thread);
          } else if (!movesAnyone(true) && !movesAnyone(false)) {
            hang("never returns: every thread is blocked");
          }
        }
      }
    } finally {
      machine.holdTime(false);
    }
    return meter;
  }

  /**
   * Gives each idle thread its next call, and each new thread a processor. False once no call is
   * left.
   */
  private boolean supply(List<Iterator<Call>> left) {
    boolean pending = false;
    for (int thread = 0; thread < calls.length; thread++) {
      if (state.strand(thread).top == null && thread < left.size() && left.get(thread).hasNext()) {
        Call call = left.get(thread).next().withItem(1 + items++ % 127);
        calls[thread] = program.spell(call);
        machine.call(state, thread, plan.indexOf(call.operation()), call);
      }
      pending |= state.strand(thread).top != null;
    }
    noticeStarts(-1);
    return pending;
  }

  private void noticeStarts(int parent) {
    for (int thread = 0; thread < state.threads(); thread++) {
      if (thread == processors.size()) {
        processors.add(new Processor());
      }
      Processor processor = processors.get(thread);
      if (!processor.busy && state.strand(thread).top != null) {
        processor.busy = true;
        processor.atAction = false;
        processor.time = Math.max(processor.time, now);
        processor.cause = parent;
        meter.began(thread, parent >= 0);
      }
    }
  }

  /** The thread to move next; -1 if all are blocked. */
  private int earliest(boolean retriesAll) {
    int earliest = -1;
    for (int thread = 0; thread < processors.size(); thread++) {
      Processor processor = processors.get(thread);
      if (retriesAll) {
        free(processor, -1);
      }
      if (processor.busy
          && processor.blockedOn == 0
          && (earliest < 0 || processor.time < processors.get(earliest).time)) {
        earliest = thread;
      }
    }
    return earliest;
  }

  private void free(Processor processor, int cause) {
    if (processor.blockedOn != 0) {
      processor.blockedOn = 0;
      processor.time = Math.max(processor.time, now);
      processor.cause = cause;
    }
  }

  private boolean movesAnyone(boolean holdsTime) {
    machine.holdTime(holdsTime);
    boolean moved = false;
    for (int thread = 0; thread < processors.size() && !moved; thread++) {
      free(processors.get(thread), -1);
      moved = processors.get(thread).busy && move(thread);
    }
    machine.holdTime(true);
    return moved;
  }

  /** A step is only taken from a visible action, so that the action happens at the step's start. */
  private boolean move(int thread) {
    Processor processor = processors.get(thread);
    long before = machine.tally().programInstructions();
    now = Math.max(now, processor.time);
    Step step =
        processor.atAction ? machine.step(state, thread, 0) : machine.approach(state, thread);
    if (step.ending == Step.Ending.BLOCKED) {
      processor.blockedOn = step.value;
      processor.awaited = awaited(thread);
    }
    if (!step.moved) {
      return false;
    }
    long cost = machine.tally().programInstructions() - before;
    meter.ran(
        thread,
        processor.cause,
        processor.time,
        cost,
        step,
        step.ref == 0 || step.wrote ? 0 : state.get(step.ref).slots[step.slot]);
    while (!state.strand(thread).buffer.isEmpty()) {
      meter.ran(thread, -1, processor.time + cost, 0, machine.land(state, thread), 0);
    }
    processor.time += cost;
    processor.cause = -1;
    processor.atAction = step.atAction;
    processor.busy = !step.endsCall();
    noticeStarts(thread);
    for (int other = 0; other < processors.size(); other++) {
      if (processors.get(other).blockedOn != 0 && processors.get(other).awaited != awaited(other)) {
        free(processors.get(other), thread);
      }
    }
    if (step.ending == Step.Ending.THREW) {
      threw(thread, step.value);
    }
    return true;
  }

  private int awaited(int thread) {
    return 31 * Arrays.hashCode(state.get(processors.get(thread).blockedOn).slots)
        + Arrays.hashCode(state.get(state.strand(thread).thread).slots);
  }

  private void threw(int thread, long thrown) {
    Klass type = state.get(thrown).type;
    if (thread < calls.length ? !type.binaryName().equals(empty.thrown()) : !type.isSupplied) {
      problem =
          Exceptions.finding(
              stage,
              state,
              thrown,
              thread < calls.length
                  ? calls[thread]
                  : "a thread that " + pendingCall() + " started");
    }
  }

  private String pendingCall() {
    return calls[
        IntStream.range(0, calls.length)
            .filter(thread -> state.strand(thread).top != null)
            .findFirst()
            .orElse(0)];
  }

  private void hang(String how) {
    List<TraceStep> places = new ArrayList<>();
    for (int thread = 0; thread < processors.size() && places.size() < MOST_SHOWN; thread++) {
      Frame top = state.strand(thread).top;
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
