package lockmark.explorer.trace;

import java.util.List;
import java.util.Optional;
import lockmark.explorer.execution.Move;
import lockmark.machine.code.Insn;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Kind;
import org.jspecify.annotations.Nullable;

/** Words for runs in which something good never happened. */
public final class HangWording {
  public static final String REPEATS = "The marked steps can repeat for ever";

  private HangWording() {}

  public static Finding hang(Scene scene) {
    List<Integer> stuck =
        scene.pendingThreads().stream().filter(thread -> !scene.isIdleDaemon(thread)).toList();
    if (scene.tracer.story.closing || scene.witness.moves().isEmpty()) {
      scene.tracer.add(
          0,
          null,
          (scene.tracer.story.closing ? "afterwards: " : "in set-up: ")
              + Words.calling(scene.call(0)));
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
    Insn site =
        leftHolding(scene).map(scene.tracer.story.returns::get).orElse(scene.execution.site(first));
    String state =
        spins
            ? REPEATS + ", and no other thread has anything left to do."
            : "No thread can take another step, so nobody is left to wake or release them.";
    return Scene.finding(Kind.DEADLOCK, message, site)
        .withExplanation(
            scene.stepper.target.plan.model().isWholeProgram()
                ? state
                : state + " Yet at least one of the waiting calls should be able to return.")
        .withHint(hangHint(scene));
  }

  /** A thread that has returned, and holds a lock that another waits for. */
  private static Optional<Integer> leftHolding(Scene scene) {
    return scene.blocked.values().stream()
        .map(step -> step.holder)
        .filter(holder -> holder >= 0 && scene.execution.call(holder) == null)
        .findFirst();
  }

  private static @Nullable String hangHint(Scene scene) {
    Optional<Integer> holder = leftHolding(scene);
    if (holder.isPresent()) {
      return "thread "
          + holder.get()
          + " returned while still holding that lock. Does every path out of the method release it?";
    }
    if (scene.blocked.values().stream().anyMatch(step -> scene.awaitedClass(step).isPresent())) {
      return "a thread that uses a class waits until its static initializer has run. What does that initializer wait for?";
    } else if (scene.blocked.size() > 1
        && scene.blocked.values().stream().allMatch(step -> step.holder >= 0)) {
      return "each thread holds a lock that another one wants. In which order does each take them?";
    } else if (scene.tracer.story.singleSignal && scene.blocked.size() > 1) {
      return "a single notify or signal wakes one waiter. Is it always one that can go on?";
    } else if (!scene.stepper.target.plan.model().isWholeProgram() && scene.losesAWakeUp()) {
      return "a waiter could go on by now, but nothing has woken it. Does every change that it waits for wake it?";
    }
    return null;
  }

  /** For a call that cannot end because another thread is paused, or busy. */
  public static Finding heldUp(Scene scene, Kind kind, String demand) {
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
    return Scene.finding(
            kind,
            "thread " + victim + " cannot finish " + scene.call(victim) + cause,
            scene.execution.site(victim))
        .withExplanation(
            (cycle.isEmpty() ? "" : REPEATS + ". ")
                + "A thread can be descheduled at any step, for any length of time. "
                + demand);
  }
}
