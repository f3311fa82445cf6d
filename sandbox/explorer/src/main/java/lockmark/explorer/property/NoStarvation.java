package lockmark.explorer.property;

import java.util.List;
import lockmark.explorer.execution.Move;
import lockmark.explorer.trace.HangWording;
import lockmark.explorer.trace.Scene;
import lockmark.protocol.plan.Call;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Kind;

/**
 * No fair cycle keeps a thread in a call of the {@code focus} while others get through. If a {@code
 * waiter} is given, that is promised to this thread alone.
 */
final class NoStarvation extends SearchedProperty {
  private static final int ANY = -1;

  private final List<String> focus;
  private final int waiter;
  private final Cycle cycle;

  private NoStarvation(Keys keys, Cycle cycle) {
    super(keys);
    this.cycle = cycle;
    focus = keys.operations("focus");
    waiter = keys.count("waiter", ANY);
    keys.requireScenarios(
        scenario -> waiter < scenario.threads().size(), "expected a thread " + waiter);
  }

  static NoStarvation starvationFree(Keys keys) {
    return new NoStarvation(keys, new Cycle(Fairness.EVERYONE, Others.MAY_END_CALLS));
  }

  /** The weaker promise: a waiter may be unlucky for ever, but must keep getting chances. */
  static NoStarvation neverShutOut(Keys keys) {
    return new NoStarvation(keys, new Cycle(Fairness.EVERYONE_AND_NO_CHANCE, Others.ALL_END_CALLS));
  }

  @Override
  public boolean watches(Call call) {
    return focus.contains(call.operation());
  }

  @Override
  public boolean watchesThread(int thread) {
    return waiter == ANY || thread == waiter;
  }

  @Override
  public Cycle forbiddenCycle() {
    return cycle;
  }

  @Override
  public Finding broken(Scene scene) {
    int victim = scene.violation().thread();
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
            scene.site(victim))
        .withExplanation(
            HangWording.REPEATS
                + ", and the schedule is fair: thread "
                + victim
                + " runs whenever it can. "
                + check.demand());
  }
}
