package lockmark.explorer.property;

import java.util.HashSet;
import java.util.Set;
import lockmark.explorer.search.Steering;
import lockmark.machine.code.Insn;
import lockmark.machine.step.Location;
import lockmark.machine.step.Step;
import org.jspecify.annotations.Nullable;

/**
 * A run in which one thread moves at a time, until its call ends or it is waiting. A thread counts
 * as waiting once it has long made only accesses that it made before. That also covers a waiter
 * that counts, reads the clock or pauses at random, and so never comes back to the same state.
 */
final class Turns {
  /** A turn is cut off after this many steps for each access that patience allows. */
  private static final int STEPS_PER_ACCESS = 20;

  private static final int INSTRUCTIONS_PER_ACCESS = 1_000;

  private record Visit(@Nullable Insn site, Location location) {}

  final Steering run;
  private final int patience;
  private final Set<Location> watched = new HashSet<>();

  /**
   * Takes over the run.
   *
   * @param patience how many accesses in a row, none of them new, show that a thread is waiting
   */
  Turns(Steering run, int patience) {
    this.run = run;
    this.patience = patience;
  }

  Turns fork() {
    return new Turns(run.fork(), patience);
  }

  int threads() {
    return run.stepper.scenario.threads().size();
  }

  /** Runs the thread's present call, or else its next. True if that call ends. */
  boolean finishes(int thread) {
    Set<Visit> visits = new HashSet<>();
    watched.clear();
    long end = instructions() + (long) INSTRUCTIONS_PER_ACCESS * patience;
    int repeats = 0;
    for (int steps = 0;
        steps < STEPS_PER_ACCESS * patience && repeats < patience && instructions() < end;
        steps++) {
      if (!run.isSound() || run.isFinished(thread)) {
        return false;
      }
      Step step = run.advance(thread);
      if (step.endsCall()) {
        run.flush(thread);
        return true;
      } else if (!step.moved) {
        break;
      } else if (step.ref == 0) {
        continue;
      }
      if (visits.add(new Visit(step.site, Location.of(step)))) {
        repeats = 0;
        watched.clear();
      } else {
        repeats++;
        watched.add(Location.of(step));
      }
    }
    run.flush(thread);
    return false;
  }

  /** The locations that the thread of the last turn kept coming back to. */
  Set<Location> watched() {
    return Set.copyOf(watched);
  }

  /**
   * Each thread in order makes two calls, such as a lock and an unlock. After that it has whatever
   * it makes on first use, and ids that are handed out on first use are the scenario's.
   */
  boolean warmUp() {
    for (int call = 0; call < 2 * threads(); call++) {
      if (!finishes(call / 2)) {
        return false;
      }
    }
    return true;
  }

  private long instructions() {
    return run.stepper.target.machine.tally().ownInstructions;
  }
}
