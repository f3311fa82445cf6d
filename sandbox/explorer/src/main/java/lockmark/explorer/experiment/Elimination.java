package lockmark.explorer.experiment;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import lockmark.explorer.drive.Driver;
import lockmark.explorer.drive.Lab;
import lockmark.explorer.drive.Move;
import lockmark.explorer.drive.Violation;
import lockmark.explorer.drive.World;
import lockmark.explorer.search.Result;
import lockmark.explorer.search.Witness;
import lockmark.machine.step.Location;
import lockmark.machine.step.Step;
import lockmark.protocol.plan.Check;
import lockmark.protocol.plan.Search;

/**
 * Sees whether threads 0 and 1 can finish without the location that thread 2 competes for. Whenever
 * one of them is about to change it, thread 2 gets in first with one call, and afterwards undoes
 * that with its other.
 */
public final class Elimination {
  private static final int RIVAL = 2;
  private static final int MOST_DEFEATS = 2_000;
  private static final int LONGEST_CALL = 5_000;

  private final Driver driver;
  private final World world;
  private final Set<Location> contested = new HashSet<>();
  private final List<Long> moves = new ArrayList<>();

  /** How many moves had been made after each defeat. */
  private final List<Integer> defeats = new ArrayList<>();

  private Elimination(Driver driver) {
    this.driver = driver;
    world = driver.start();
  }

  public static Result run(Lab lab, Check check, Search search) {
    return new Elimination(new Driver(lab, check, search)).run();
  }

  private Result run() {
    World trial = world.fork();
    for (int steps = 0;
        steps < LONGEST_CALL
            && trial.violation == null
            && (steps == 0 || trial.call(RIVAL) != null);
        steps++) {
      Step step = driver.apply(trial, RIVAL);
      if (step.readModifyWrite) {
        contested.add(Location.of(step));
      }
    }
    var random = new Random(0);
    List<Integer> unfinished = new ArrayList<>(List.of(0, 1));
    long workEnd = driver.lab.work() + driver.lab.patience(30);
    while (!unfinished.isEmpty()
        && world.violation == null
        && defeats.size() < MOST_DEFEATS
        && driver.lab.work() < workEnd
        && !world.state.isLarge()) {
      int thread = unfinished.get(random.nextInt(unfinished.size()));
      if (advance(thread)) {
        unfinished.remove(Integer.valueOf(thread));
      }
    }
    Witness witness =
        world.violation != null
            ? new Witness(driver.search, moves, List.of(), world.violation)
            : unfinished.isEmpty() ? null : defeated(unfinished.get(0));
    return new Result(witness, witness == null, 1, moves.size());
  }

  /** Whether the thread's call has ended. */
  private boolean advance(int thread) {
    Step next = driver.apply(world.fork(), thread);
    if (!next.readModifyWrite || !contested.contains(Location.of(next))) {
      return move(thread).endsCall();
    }
    rivalCall();
    boolean ended = world.violation == null && move(thread).endsCall();
    rivalCall();
    defeats.add(moves.size());
    return ended;
  }

  private void rivalCall() {
    boolean ended = false;
    for (int steps = 0; steps < LONGEST_CALL && !ended && world.violation == null; steps++) {
      ended = move(RIVAL).endsCall();
    }
  }

  private Step move(int thread) {
    while (world.hasDelayedStores(thread)) {
      moves.add((long) Move.BUFFERS + thread);
      driver.apply(world, Move.BUFFERS + thread);
    }
    moves.add((long) thread);
    return driver.apply(world, thread);
  }

  private Witness defeated(int thread) {
    int first = defeats.isEmpty() ? Math.min(moves.size(), 10) : defeats.get(0);
    int second = defeats.size() < 2 ? Math.min(moves.size(), first + 10) : defeats.get(1);
    return new Witness(
        driver.search,
        List.copyOf(moves.subList(0, first)),
        List.copyOf(moves.subList(first, second)),
        Violation.of(Violation.Fault.HELD_UP, thread));
  }
}
