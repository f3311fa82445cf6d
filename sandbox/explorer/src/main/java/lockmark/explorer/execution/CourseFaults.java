package lockmark.explorer.execution;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.Set;
import lockmark.machine.code.Insn;
import lockmark.machine.code.Klass;
import lockmark.machine.code.Origin;
import lockmark.machine.code.Outdated;
import lockmark.machine.state.Obj;
import lockmark.machine.state.State;
import lockmark.machine.step.Observer;
import lockmark.machine.step.Step;
import org.jspecify.annotations.Nullable;

/**
 * Keeps what a course's own tests do wrong from counting against the student.
 *
 * <p>A variable on which only the course's code races is treated as volatile from then on. It may
 * be the counter that the student's lock must guard, and then the search finds the lost update and
 * the test's assertion fails. But if a thread of the test writes it and never calls the student's
 * code again, no submission could have guarded it. Then its updates are not split either, as they
 * almost never are on a real JVM.
 */
public final class CourseFaults implements Observer {
  private static final int STEPS_OF_A_TURN = 50;
  private static final int STEPS_OF_A_PAUSE = 20_000;
  private static final int MOST_STEPS = 500_000;
  private static final int MOST_CAUSES = 8;

  private final Stepper stepper;
  private final Execution execution;
  private final Origin origin;
  private final long bit;

  /** The threads that have run none of the student's code since they wrote the variable. */
  private final Set<Integer> unguarded = new HashSet<>();

  private long studentInstructions;

  private CourseFaults(Stepper stepper, Origin origin, long bit) {
    this.stepper = stepper;
    this.origin = origin;
    this.bit = bit;
    execution = stepper.start();
  }

  /** Whether the witness's race is the course's own. If so, searches will go on past it. */
  public static boolean excuseRace(Stepper stepper, Witness witness) {
    if (stepper.target.program.course() == null) {
      return false;
    }
    Execution raced = stepper.after(witness.moves());
    Step.Race race = requireNonNull(raced.race);
    if (isStudents(race.first().site()) || isStudents(race.second().site())) {
      return false;
    }
    Origin origin = raced.state.get(race.ref()).origin;
    long bit = origin.bit(race.slot());
    long wasRacy = origin.racy & bit;
    origin.racy |= bit;
    origin.asVolatile |= bit;
    try {
      origin.unsplit |= new CourseFaults(stepper, origin, bit).isUnguarded() ? bit : 0;
    } catch (Outdated e) {
      // The search begins again, and must come to this race again to have it judged.
      origin.racy = (origin.racy & ~bit) | wasRacy;
      origin.asVolatile &= ~bit;
      throw e;
    }
    return true;
  }

  /**
   * Whether the exception that ended a thread is one that JUnit rightly ignores: the test threw it
   * on purpose, or interrupted the thread. A failed assertion is not.
   */
  static boolean excuses(State state, long uncaught) {
    Obj exception = state.get(uncaught);
    for (int depth = 0;
        depth < MOST_CAUSES && !exception.type.isSubtypeOf("java/lang/AssertionError");
        depth++) {
      long cause = causeOf(exception);
      if (cause == 0 || state.get(cause).equals(exception)) {
        return exception.type.isSubtypeOf("java/lang/InterruptedException")
            || !isStudents(exception.origin.site);
      }
      exception = state.get(cause);
    }
    return false;
  }

  private static long causeOf(Obj exception) {
    Klass type = exception.type;
    while (!type.name.equals("java/lang/Throwable")) {
      type = requireNonNull(type.parent);
    }
    return exception.slots[type.field("cause").slot()];
  }

  private static boolean isStudents(@Nullable Insn site) {
    return site != null && site.method.isStudents();
  }

  /** Watches one execution in which the threads take turns. */
  private boolean isUnguarded() {
    Observer earlier = stepper.target.machine.observe(this);
    try {
      int nextExpiry = STEPS_OF_A_PAUSE;
      for (int steps = 0; steps < MOST_STEPS && !stepper.termination.isOver(execution); ) {
        int before = steps;
        for (int thread = 0; thread < execution.threads(); thread++) {
          for (int turn = 0; turn < STEPS_OF_A_TURN && moves(thread); turn++) {
            steps++;
          }
        }
        if (steps == before || steps > nextExpiry) {
          int sleeper = stepper.termination.nextSleeper(execution);
          if (!(sleeper >= 0 && moves(Move.expiry(sleeper))) && steps == before) {
            break;
          }
          nextExpiry = ++steps + STEPS_OF_A_PAUSE;
        }
      }
      return stepper.termination.isOver(execution) && !unguarded.isEmpty();
    } finally {
      stepper.target.machine.observe(earlier);
    }
  }

  private boolean moves(long move) {
    if (!stepper.fits(execution, move) || stepper.termination.isOver(execution)) {
      return false;
    }
    studentInstructions = stepper.target.machine.tally().studentInstructions;
    boolean moved = stepper.apply(execution, move).moved;
    if (studentInstructions != stepper.target.machine.tally().studentInstructions) {
      unguarded.remove(Move.thread(move));
    }
    Violation violation = execution.violation;
    if (violation != null && violation.fault() == Violation.Fault.RACE) {
      execution.violation = null; // the search will come to this one in its turn
    }
    return moved && execution.violation == null;
  }

  @Override
  public void touched(int thread, long ref, int slot, boolean wrote, boolean synchronizes) {
    Obj object = execution.state.find(ref);
    if (wrote && thread != 0 && object != null && object.origin.equals(origin)) {
      if (slot >= 0 && origin.bit(slot) == bit) {
        unguarded.add(thread);
        studentInstructions = stepper.target.machine.tally().studentInstructions;
      }
    }
  }
}
