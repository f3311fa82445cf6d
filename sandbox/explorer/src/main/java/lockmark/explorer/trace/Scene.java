package lockmark.explorer.trace;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import lockmark.explorer.drive.Driver;
import lockmark.explorer.drive.Lab;
import lockmark.explorer.drive.Listener;
import lockmark.explorer.drive.Violation;
import lockmark.explorer.drive.World;
import lockmark.explorer.search.GraphSearch;
import lockmark.explorer.search.Witness;
import lockmark.machine.code.Insn;
import lockmark.machine.code.Realm;
import lockmark.machine.code.Zone;
import lockmark.machine.state.ThreadState;
import lockmark.machine.step.Location;
import lockmark.machine.step.Step;
import lockmark.protocol.plan.Call;
import lockmark.protocol.plan.Check;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Kind;
import lockmark.protocol.result.Stage;
import org.jspecify.annotations.Nullable;

/** A witness, played to its end with a tracer watching. */
final class Scene {
  final Driver driver;
  final Witness witness;
  final Tracer tracer;
  final World world;

  /** What each blocked thread's attempt to move runs into. */
  final Map<Integer, Step> blocked = new TreeMap<>();

  private Scene(Lab lab, Check check, Witness witness, Set<Location> shown) {
    this.witness = witness;
    driver = new Driver(lab, check, witness.search());
    tracer = new Tracer(lab);
    tracer.story.shown = shown;
    if (witness.violation().fault() != Violation.Fault.UNORDERED) {
      driver.ignoreData();
    }
    driver.listen(tracer);
    lab.machine.observe(tracer);
    try {
      world = GraphSearch.start(driver);
      witness.moves().forEach(move -> driver.apply(world, move));
      tracer.repeats = true;
      witness.cycle().forEach(move -> driver.apply(world, move));
      tracer.repeats = false;
    } finally {
      lab.machine.observe(null);
      driver.listen(new Listener() {});
    }
    for (int thread = 0; thread < world.threads() && world.race == null; thread++) {
      Step step = world.call(thread) == null ? null : driver.apply(world.fork(), thread);
      if (step != null && !step.moved) {
        blocked.put(thread, step);
      }
    }
  }

  /** Plays the witness twice: the first time shows which plain accesses are worth a row. */
  static Scene play(Lab lab, Check check, Witness witness) {
    var rehearsal = new Scene(lab, check, witness, Set.of());
    Set<Location> shown = rehearsal.tracer.story.contested();
    Step.Race race = rehearsal.world.race;
    if (race != null) {
      shown.add(new Location(race.ref(), race.slot()));
    }
    lab.machine.printTo(lab.plan.model().isWholeProgram() ? System.out::print : null);
    try {
      return new Scene(lab, check, witness, shown);
    } finally {
      lab.machine.printTo(null);
    }
  }

  /** The call that the thread is in, in the student's spelling. */
  String call(int thread) {
    Call call = world.call(thread);
    return call == null
        ? "its call"
        : world.isSpawned(thread) ? call.operation() : driver.lab.program.spell(call);
  }

  /** Ends the trace with a row for each of these threads that says what it waits for. */
  void addBlocked(Collection<Integer> threads) {
    for (int thread : threads) {
      Step step = blocked.get(thread);
      if (step != null) {
        String where = tracer.pendingCall(thread).orElse(call(thread));
        tracer.add(
            thread,
            world.site(thread),
            step.holder >= 0 ? where + ": blocked by thread " + step.holder : "stays in " + where);
      }
    }
  }

  /**
   * The last line on which the thread, or if that is -1 any thread, did more than let go of a lock.
   */
  @Nullable Insn lastSite(int thread) {
    Insn site = null;
    for (Row row : tracer.rows) {
      boolean letsGo = row.text.startsWith("end of synchronized") || row.text.endsWith("unlock()");
      site = row.site != null && !letsGo && (row.thread == thread || thread < 0) ? row.site : site;
    }
    return site;
  }

  /** Whether the JDK's own thread only waits for work, and would not keep a JVM alive. */
  boolean isIdleDaemon(int thread) {
    ThreadState state = world.state.thread(thread);
    return state.daemon && state.top != null && !state.top.isIn(Zone.FOR_STUDENT);
  }

  List<Integer> pendingThreads() {
    return IntStream.range(0, world.threads())
        .filter(thread -> world.call(thread) != null)
        .boxed()
        .toList();
  }

  static Finding finding(Kind kind, String message, @Nullable Insn site) {
    Finding finding = Finding.of(kind, Stage.EXPLORE, message);
    return site == null || site.method.realm != Realm.STUDENT
        ? finding
        : finding.at(site.file(), site.line);
  }
}
