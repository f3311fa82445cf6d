package lockmark.explorer.property;

import java.util.List;
import java.util.Objects;
import lockmark.explorer.execution.Solo;
import lockmark.explorer.execution.Stepper;
import lockmark.explorer.execution.Target;
import lockmark.explorer.execution.Violation;
import lockmark.explorer.execution.Witness;
import lockmark.explorer.search.SearchResult;
import lockmark.explorer.search.Steering;
import lockmark.explorer.trace.HangWording;
import lockmark.explorer.trace.Scene;
import lockmark.machine.step.Observer;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Kind;
import org.jspecify.annotations.Nullable;

/** Wherever thread 0 is paused, thread 1 finishes. */
class Overlap extends SearchedProperty {
  /** A thread 0 that takes more steps than this alone is taken to hang. */
  private static final int MOST_PAUSES = 50_000;

  /**
   * How many steps are shown of a thread that never finishes, if no round of its loop can be told.
   */
  private static final int SHOWN = 20;

  private static final Violation HELD_UP = new Violation(Violation.Fault.PROPERTY, 1, 0);

  Overlap(Keys keys) {
    super(keys);
    keys.requireScenarios(scenario -> scenario.threads().size() >= 2, "expected two threads");
  }

  /** Watches thread 0, and says whether a pause at its present place counts. */
  interface Position extends Observer {
    boolean counts();
  }

  Position follow(Steering run) {
    return () -> true;
  }

  @Override
  public boolean pausesHolders() {
    return true;
  }

  @Override
  SearchResult search(Stepper stepper) {
    var run = new Steering(stepper);
    Position position = follow(run);
    Witness witness = run.witness();
    while (witness == null && !run.isFinished(0)) {
      stepper.target.machine.observe(position);
      boolean moved = run.advance(0).moved;
      stepper.target.machine.observe(null);
      if (!run.isSound()) {
        witness = run.witness();
      } else if (!moved && stepper.termination.mayAllWait(run.execution)) {
        break;
      } else if (!moved || run.length() > MOST_PAUSES) {
        witness =
            run.witness(Violation.of(moved ? Violation.Fault.SPINS : Violation.Fault.STUCK, 0));
      } else if (position.counts()
          && run.execution.call(0) != null
          && !run.execution.isFetchingId(0)
          && !run.execution.hasDelayedStores(0)) {
        witness = runOther(run.fork());
      }
    }
    return new SearchResult(witness, witness == null, witness == null, run.length(), run.length());
  }

  private static @Nullable Witness runOther(Steering run) {
    Target target = run.stepper.target;
    int first = run.length();
    long workEnd = target.work() + target.loopBound(4);
    int roundStart = -1;
    int round = 0;
    while (!run.isFinished(1) && run.isSound()) {
      if (!run.step(1).moved) {
        return run.witness(HELD_UP);
      } else if (round == 0
          && run.execution.call(1) != null
          && Integer.bitCount(run.length() - first) <= 2) {
        round =
            Objects.requireNonNullElse(Solo.spin(target, run.execution.state, 1), List.of()).size();
        roundStart = run.length();
      }
      if (target.work() > workEnd || run.execution.state.isLarge()) {
        int from = round > 0 ? roundStart : Math.min(run.length() - 1, first + SHOWN);
        return run.witness(HELD_UP, from, Math.min(run.length(), from + Math.max(1, round)));
      }
    }
    return run.witness();
  }

  @Override
  Witness shorten(Target target, Witness witness) {
    return witness;
  }

  @Override
  public Finding broken(Scene scene) {
    return HangWording.heldUp(scene, Kind.TOO_COARSE, check.demand());
  }
}
