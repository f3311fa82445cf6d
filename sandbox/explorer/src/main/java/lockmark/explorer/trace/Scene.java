package lockmark.explorer.trace;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import lockmark.explorer.execution.Execution;
import lockmark.explorer.execution.Listener;
import lockmark.explorer.execution.Move;
import lockmark.explorer.execution.Rules;
import lockmark.explorer.execution.Stepper;
import lockmark.explorer.execution.Target;
import lockmark.explorer.execution.Violation;
import lockmark.explorer.execution.Witness;
import lockmark.machine.code.Insn;
import lockmark.machine.code.Klass;
import lockmark.machine.code.Realm;
import lockmark.machine.code.Zone;
import lockmark.machine.state.Part;
import lockmark.machine.state.ThreadState;
import lockmark.machine.step.Location;
import lockmark.machine.step.Step;
import lockmark.protocol.plan.Call;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Kind;
import lockmark.protocol.result.Stage;
import lockmark.protocol.result.TraceStep;
import org.jspecify.annotations.Nullable;

/** A witness, played to its end with a tracer watching. */
public final class Scene {
  private static final int STEPS_AFTER_WAKING = 200;

  final Stepper stepper;
  public final Witness witness;
  final Tracer tracer;
  final Execution execution;

  /** What each blocked thread's attempt to move runs into. */
  final Map<Integer, Step> blocked = new TreeMap<>();

  private Scene(Target target, Rules rules, Witness witness, Set<Location> shown) {
    this.witness = witness;
    stepper = new Stepper(target, rules, witness.scenario());
    tracer = new Tracer(target);
    tracer.story.shown = shown;
    if (witness.violation().fault() != Violation.Fault.UNORDERED) {
      stepper.ignoreData();
    }
    stepper.listen(tracer);
    target.machine.observe(tracer);
    try {
      execution = stepper.start();
      witness.moves().forEach(move -> stepper.apply(execution, move));
      tracer.repeats = true;
      witness.cycle().forEach(move -> stepper.apply(execution, move));
      tracer.repeats = false;
      tracer.stepping(0, false); // rows that are added from now on come after the last step
    } finally {
      target.machine.observe(null);
      stepper.listen(new Listener() {});
    }
    for (int thread = 0; thread < execution.threads() && execution.race == null; thread++) {
      Step step = execution.call(thread) == null ? null : stepper.apply(execution.fork(), thread);
      if (step != null && !step.moved) {
        blocked.put(thread, step);
      }
    }
  }

  /** Plays the witness twice: the first time shows which plain accesses are worth a row. */
  static Scene play(Target target, Rules rules, Witness witness) {
    var rehearsal = new Scene(target, rules, witness, Set.of());
    Set<Location> shown = rehearsal.tracer.story.contested();
    Step.Race race = rehearsal.execution.race;
    if (race != null) {
      shown.add(new Location(race.ref(), race.slot()));
    }
    target.machine.printTo(target.plan.model().isWholeProgram() ? System.out::print : null);
    try {
      return new Scene(target, rules, witness, shown);
    } finally {
      target.machine.printTo(null);
    }
  }

  public Violation violation() {
    return witness.violation();
  }

  /** Where a thread that is in a call stands at the end. */
  public Insn site(int thread) {
    return execution.site(thread);
  }

  /** Puts a row about a waiter into the trace, just before the other thread began its last call. */
  public void addBeforeLastCall(int caller, int waiter, String text) {
    List<Row> rows = tracer.rows;
    int arrival =
        IntStream.range(0, rows.size())
            .filter(i -> rows.get(i).thread == caller && rows.get(i).edge == TraceStep.Edge.CALL)
            .max()
            .orElse(0);
    var row = new Row(waiter, site(waiter), text);
    row.step = arrival == 0 ? 0 : rows.get(arrival - 1).step;
    row.essential = true;
    rows.add(arrival, row);
  }

  /** The name of a location that two threads touch in the part that repeats. */
  public Optional<String> sharedInCycle() {
    List<Row> cycle = tracer.rows.stream().filter(row -> row.repeats).toList();
    return cycle.stream()
        .filter(
            a ->
                cycle.stream()
                    .anyMatch(
                        b ->
                            b.thread != a.thread
                                && !Collections.disjoint(a.touched.keySet(), b.touched.keySet())))
        .map(row -> row.subject)
        .reduce((a, b) -> b);
  }

  /** The call that the thread is in, in the student's spelling. */
  public String call(int thread) {
    Call call = execution.call(thread);
    return call == null
        ? "its call"
        : execution.isSpawned(thread) ? call.operation() : stepper.target.program.spell(call);
  }

  /** Ends the trace with a row for each of these threads that says what it waits for. */
  public void addBlocked(Collection<Integer> threads) {
    for (int thread : threads) {
      Step step = blocked.get(thread);
      if (step != null) {
        String where = tracer.pendingCall(thread).orElse(call(thread));
        tracer.add(
                    thread,
                    execution.site(thread),
                    step.holder >= 0
                        ? where
                            + awaitedClass(step)
                                .map(
                                    name ->
                                        ": waits for class "
                                            + name
                                            + " to be initialized by thread ")
                                .orElse(": blocked by thread ")
                            + step.holder
                        : "stays in " + where)
                .essential =
            true;
      }
    }
  }

  /**
   * The last line on which the thread, or if that is -1 any thread, did more than let go of a lock.
   */
  public @Nullable Insn lastSite(int thread) {
    Insn site = null;
    for (Row row : tracer.rows) {
      site =
          row.site != null && !row.letsGo() && (row.thread == thread || thread < 0)
              ? row.site
              : site;
    }
    return site;
  }

  /** Sees to it that the last row on the finding's line is shown. */
  void keepRowOf(Finding finding) {
    tracer.rows.stream()
        .filter(
            row ->
                row.site != null
                    && Objects.equals(row.site.file(), finding.file())
                    && Objects.equals(row.site.line, finding.line()))
        .reduce((a, b) -> b)
        .ifPresent(row -> row.essential = true);
  }

  /** The instruction's line, with its file if the trace has lines of several. */
  String place(Insn site) {
    String file = site.file();
    boolean several =
        tracer.rows.stream()
            .anyMatch(row -> row.site != null && !Objects.equals(row.site.file(), file));
    return site.line + (several && file != null ? " of " + nameOf(file) : "");
  }

  static String nameOf(String path) {
    return path.substring(path.lastIndexOf('/') + 1);
  }

  /** Whether some thread sleeps although it could end its call, if only it were woken. */
  public boolean losesAWakeUp() {
    return blocked.keySet().stream().anyMatch(this::wouldGoOnIfWoken);
  }

  boolean wouldGoOnIfWoken(int thread) {
    Execution trial = execution.fork();
    trial.state.spuriousLeft = 1;
    Step step = stepper.apply(trial, Move.of(thread, 0, 1));
    if (!step.spurious) {
      return false;
    }
    for (int steps = 0;
        steps < STEPS_AFTER_WAKING && step.ending == Step.Ending.PAUSED && trial.violation == null;
        steps++) {
      step = stepper.apply(trial, thread);
    }
    return step.ending == Step.Ending.RETURNED && trial.violation == null;
  }

  /** Whether the JDK's own thread only waits for work, and would not keep a JVM alive. */
  boolean isIdleDaemon(int thread) {
    ThreadState state = execution.state.thread(thread);
    return state.daemon && state.top != null && !state.top.isIn(Zone.FOR_STUDENT);
  }

  List<Integer> pendingThreads() {
    return IntStream.range(0, execution.threads())
        .filter(thread -> execution.call(thread) != null)
        .boxed()
        .toList();
  }

  /** A finding on the line of that instruction, if it is the student's. */
  public static Finding finding(Kind kind, String message, @Nullable Insn site) {
    Finding finding = Finding.of(kind, Stage.EXPLORE, message);
    return site == null || site.method.realm != Realm.STUDENT
        ? finding
        : finding.at(site.file(), site.line);
  }

  /** The class whose static initializer the blocked step waits for, if that is what it does. */
  Optional<String> awaitedClass(Step step) {
    return step.next != null
            && step.next.slot() == Part.LIFE
            && execution.state.get(step.next.ref()).value instanceof Klass type
        ? Optional.of(type.simpleName())
        : Optional.empty();
  }
}
