package lockmark.explorer.trace;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import lockmark.explorer.drive.Move;
import lockmark.explorer.drive.Violation;
import lockmark.machine.code.Insn;
import lockmark.machine.step.Step;
import lockmark.protocol.plan.Check.Property;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Kind;
import lockmark.protocol.result.TraceStep;
import org.jspecify.annotations.Nullable;

/** Words for runs in which something good never happened, or happened out of turn. */
final class ProgressWording {
  private static final String REPEATS = "The marked steps can repeat for ever";

  private ProgressWording() {}

  private static String promise(Scene scene) {
    return scene.driver.check.demand();
  }

  static Finding hang(Scene scene) {
    List<Integer> stuck =
        scene.pendingThreads().stream().filter(thread -> !scene.isIdleDaemon(thread)).toList();
    if (scene.tracer.story.closing || scene.witness.moves().isEmpty()) {
      scene.tracer.add(
          0,
          null,
          (scene.tracer.story.closing ? "afterwards: " : "in set-up: ") + "calls " + scene.call(0));
    }
    scene.addBlocked(stuck);
    int first = stuck.get(0);
    boolean spins = scene.blocked.size() < stuck.size();
    String message =
        stuck.size() == 1
            ? "thread "
                + first
                + (spins ? " spins" : " waits")
                + " for ever in "
                + scene.call(first)
            : Words.threads(stuck) + (spins ? " never get out of their calls" : " wait for ever");
    Insn site = scene.world.site(first);
    if (scene.driver.check.property() == Property.ADMITS) {
      return Scene.finding(Kind.TOO_COARSE, message + ", though there is room inside", site)
          .withExplanation(promise(scene));
    }
    String state =
        spins
            ? REPEATS + ", and no other thread has anything left to do."
            : "No thread can take another step, so nobody is left to wake or release them.";
    return Scene.finding(Kind.DEADLOCK, message, site)
        .withExplanation(
            scene.driver.lab.plan.model().isWholeProgram()
                ? state
                : state + " Yet at least one of the waiting calls should be able to return.")
        .withHint(hangHint(scene));
  }

  private static @Nullable String hangHint(Scene scene) {
    for (Step step : scene.blocked.values()) {
      if (step.holder >= 0 && scene.world.call(step.holder) == null) {

        return "thread "
            + step.holder
            + " returned while still holding that lock. Does every path out of the method release it?";
      }
    }
    if (scene.blocked.size() > 1
        && scene.blocked.values().stream().allMatch(step -> step.holder >= 0)) {
      return "each thread holds a lock that another one wants. In which order does each take them?";
    } else if (scene.tracer.story.singleSignal && scene.blocked.size() > 1) {
      return "a single notify or signal wakes one waiter. Is it always one that can go on?";
    }
    return null;
  }

  static Finding starves(Scene scene) {
    int victim = scene.witness.violation().thread();
    scene.addBlocked(
        scene.witness.cycle().stream().anyMatch(move -> Move.actor(move) == victim)
            ? List.of()
            : List.of(victim));
    return Scene.finding(
            Kind.STARVATION,
            "thread "
                + victim
                + " can wait in "
                + scene.call(victim)
                + " for ever, while others keep getting through",
            scene.world.site(victim))
        .withExplanation(
            REPEATS
                + ", and the schedule is fair: thread "
                + victim
                + " runs whenever it can. "
                + promise(scene));
  }

  static Finding overtakes(Scene scene) {
    Violation violation = scene.witness.violation();
    List<Row> rows = scene.tracer.rows;
    int arrival =
        IntStream.range(0, rows.size())
            .filter(
                i ->
                    rows.get(i).thread == violation.thread()
                        && rows.get(i).edge == TraceStep.Edge.CALL)
            .max()
            .orElseThrow();
    rows.add(
        arrival, new Row(violation.other(), scene.world.site(violation.other()), "is now waiting"));
    return Scene.finding(
            Kind.UNFAIR,
            "thread "
                + violation.thread()
                + " got in ahead of thread "
                + violation.other()
                + ", which was already waiting when it arrived",
            scene.lastSite(violation.thread()))
        .withExplanation(promise(scene));
  }

  static Finding sharedSpin(Scene scene) {
    Violation violation = scene.witness.violation();
    List<Row> spin = scene.tracer.rows.stream().filter(row -> row.repeats).toList();
    String subject =
        spin.stream()
            .filter(
                a ->
                    spin.stream()
                        .anyMatch(
                            b ->
                                b.thread != a.thread
                                    && !Collections.disjoint(
                                        a.touched.keySet(), b.touched.keySet())))
            .map(row -> row.subject)
            .reduce((a, b) -> b)
            .orElse("one location");
    return Scene.finding(
            Kind.WRONG_ALGORITHM,
            Words.threads(List.of(violation.thread(), violation.other()))
                + " both spin on "
                + subject,
            scene.world.site(violation.other()))
        .withExplanation(
            "A write there takes the cache line away from every waiter, though only one can go on. "
                + promise(scene));
  }

  static Finding writingSpin(Scene scene) {
    Violation violation = scene.witness.violation();
    return Scene.finding(
            Kind.WRONG_ALGORITHM,
            "thread "
                + violation.thread()
                + " tried to take the lock twice while thread "
                + violation.other()
                + " held it",
            scene.lastSite(violation.thread()))
        .withExplanation(
            "Even a failed attempt takes the cache line away from all other threads. "
                + promise(scene));
  }

  static Finding heldUp(Scene scene) {
    int victim = scene.witness.violation().thread();
    List<Long> cycle = scene.witness.cycle();
    scene.addBlocked(cycle.isEmpty() ? List.of(victim) : List.of());
    List<Integer> busy =
        cycle.stream().map(Move::thread).filter(thread -> thread != victim).distinct().toList();
    List<Integer> paused =
        scene.pendingThreads().stream().filter(thread -> thread != victim).toList();
    String cause =
        !busy.isEmpty()
            ? " for as long as "
                + Words.threads(busy)
                + (busy.size() == 1 ? " keeps" : " keep")
                + " interfering"
            : paused.isEmpty()
                ? " on its own"
                : " while "
                    + Words.threads(paused)
                    + (paused.size() == 1 ? " is" : " are")
                    + " paused";
    Kind kind =
        switch (scene.driver.check.property()) {
          case LOCK_FREE -> Kind.NOT_LOCK_FREE;
          case WAIT_FREE -> Kind.NOT_WAIT_FREE;
          case ELIMINATES -> Kind.WRONG_ALGORITHM;
          default -> Kind.TOO_COARSE;
        };
    return Scene.finding(
            kind,
            "thread " + victim + " cannot finish " + scene.call(victim) + cause,
            scene.world.site(victim))
        .withExplanation(
            (cycle.isEmpty() ? "" : REPEATS + ". ")
                + "A thread can be descheduled at any step, for any length of time. "
                + promise(scene));
  }
}
