package lockmark.explorer.property;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import lockmark.explorer.execution.Stepper;
import lockmark.explorer.execution.Target;
import lockmark.explorer.execution.Violation;
import lockmark.explorer.execution.Witness;
import lockmark.explorer.search.SearchResult;
import lockmark.explorer.search.Steering;
import lockmark.explorer.trace.HangWording;
import lockmark.explorer.trace.Scene;
import lockmark.machine.step.Location;
import lockmark.machine.step.Step;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Kind;

/**
 * Threads 0 and 1 finish without the location that thread 2 competes for. Whenever one of them is
 * about to change it, thread 2 gets in first with one call, and afterwards undoes that with its
 * other.
 */
final class Eliminates extends SearchedProperty {
  private static final int RIVAL = 2;

  /** Two threads that pick at random among hundreds of slots meet well before this. */
  private static final int MOST_DEFEATS = 2_000;

  private static final int LONGEST_CALL = 5_000;

  /** How many moves are shown where there was no defeat to go by. */
  private static final int SHOWN = 10;

  Eliminates(Keys keys) {
    super(keys);
    keys.requireScenarios(
        scenario -> scenario.repeats() && scenario.threads().size() == 3,
        "expected three threads that repeat");
  }

  @Override
  boolean retriesWithFineClock() {
    return true;
  }

  @Override
  SearchResult search(Stepper stepper) {
    var run = new Steering(stepper);
    Set<Location> contested = rivalCall(run.fork());
    List<Integer> defeats = new ArrayList<>();
    List<Integer> unfinished = new ArrayList<>(List.of(0, 1));
    var random = new Random(0);
    long workEnd = stepper.target.work() + stepper.target.loopBound(30);
    while (!unfinished.isEmpty()
        && run.isSound()
        && defeats.size() < MOST_DEFEATS
        && stepper.target.work() < workEnd
        && !run.execution.state.isLarge()) {
      int thread = unfinished.get(random.nextInt(unfinished.size()));
      Step next = run.peek(thread);
      boolean defeated = next.readModifyWrite && contested.contains(Location.of(next));
      if (defeated) {
        rivalCall(run);
      }
      if (run.isSound() && move(run, thread).endsCall()) {
        unfinished.remove(Integer.valueOf(thread));
      }
      if (defeated) {
        rivalCall(run);
        defeats.add(run.length());
      }
    }
    if (!run.isSound() || unfinished.isEmpty()) {
      return SearchResult.ofOneRun(run.witness(), run.length());
    }
    int first = defeats.isEmpty() ? Math.min(run.length(), SHOWN) : defeats.get(0);
    int second = defeats.size() < 2 ? Math.min(run.length(), first + SHOWN) : defeats.get(1);
    return SearchResult.ofOneRun(
        run.witness(Violation.of(Violation.Fault.PROPERTY, unfinished.get(0)), first, second),
        run.length());
  }

  /** Runs one call of the rival's, and gives the locations that it competed for. */
  private static Set<Location> rivalCall(Steering run) {
    Set<Location> contested = new HashSet<>();
    boolean ended = false;
    for (int steps = 0; steps < LONGEST_CALL && !ended && run.isSound(); steps++) {
      Step step = move(run, RIVAL);
      ended = step.endsCall();
      if (step.readModifyWrite) {
        contested.add(Location.of(step));
      }
    }
    return contested;
  }

  private static Step move(Steering run, int thread) {
    run.flush(thread);
    return run.step(thread);
  }

  @Override
  Witness shorten(Target target, Witness witness) {
    return witness;
  }

  @Override
  public Finding broken(Scene scene) {
    return HangWording.heldUp(scene, Kind.WRONG_ALGORITHM, check.demand());
  }
}
