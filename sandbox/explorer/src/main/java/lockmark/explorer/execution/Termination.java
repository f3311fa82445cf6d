package lockmark.explorer.execution;

import java.util.stream.IntStream;
import lockmark.machine.code.Zone;
import lockmark.machine.state.ThreadState;
import lockmark.machine.step.Settings;
import lockmark.protocol.plan.Model;

/** Says when an execution is over, when its threads are right to wait, and whose timer is next. */
public final class Termination {
  private final Stepper stepper;
  private final Referee referee;
  private final Target target;

  Termination(Stepper stepper, Referee referee) {
    this.stepper = stepper;
    this.referee = referee;
    target = stepper.target;
  }

  /**
   * Whether all pending calls may wait for ever. A thread that its phase holds back might yet end
   * the waiting.
   */
  public boolean mayAllWait(Execution execution) {
    Model model = target.plan.model();
    return model.isWholeProgram()
        ? stepper.scripts.isFinished(execution, 0)
            && (target.toleratedLeftovers
                || isOver(execution)
                || !hasLiving(execution, model == Model.TEST))
        : referee.mayAllWait(execution) || stepper.scripts.holdBackSomeone(execution);
  }

  /** Whether a state in which nobody can move is as it should be. A cycle of locks never is. */
  public boolean isStuckRightly(Execution execution) {
    return mayAllWait(execution) && !(target.toleratedLeftovers && waitsForLock(execution));
  }

  /** Whether some thread that is no daemon waits for a lock that another holds. */
  public boolean waitsForLock(Execution execution) {
    return IntStream.range(0, execution.threads())
        .anyMatch(
            thread ->
                execution.call(thread) != null
                    && !execution.state.thread(thread).daemon
                    && stepper.apply(execution.fork(), thread).holder >= 0);
  }

  /**
   * Whether a whole program has ended, as a JVM does when only daemons are left. A course's test is
   * over when it returns, as it is for JUnit.
   */
  public boolean isOver(Execution execution) {
    return target.plan.model().isWholeProgram()
        && stepper.scripts.isFinished(execution, 0)
        && (target.program.course() != null || !hasLiving(execution, false));
  }

  /**
   * Whether a started thread that is no daemon lives; if asked, not counting a pool's that only
   * waits for work.
   */
  private static boolean hasLiving(Execution execution, boolean exceptIdle) {
    for (int number = 1; number < execution.threads(); number++) {
      ThreadState thread = execution.state.thread(number);
      if (thread.top != null
          && !thread.daemon
          && !(exceptIdle && !thread.top.isIn(Zone.FOR_STUDENT))) {
        return true;
      }
    }
    return false;
  }

  /** The thread whose timer runs out next if nothing else happens; or -1. */
  public int nextSleeper(Execution execution) {
    for (int sleeper : execution.state.sleepers()) {
      // One that waits on a monitor cannot wake while another thread holds that.
      long monitor = execution.state.thread(sleeper).waitSet;
      if (monitor == 0 || execution.state.get(monitor).holder == 0) {
        return sleeper;
      }
    }
    return -1;
  }

  /**
   * Whether the thread, running alone from one state to the other, let more time pass than a ready
   * thread can be kept waiting.
   */
  public boolean holdsOthersUpTooLong(Execution before, Execution after, int thread) {
    if (stepper.settings.timing() != Settings.Timing.BOUNDED
        || after.state.now - before.state.now <= Math.max(0, before.state.slack)) {
      return false;
    }
    int sleeper = nextSleeper(before);
    return (sleeper >= 0
            && sleeper != thread
            && before.state.thread(sleeper).deadline < after.state.now)
        || IntStream.range(0, before.threads())
            .anyMatch(
                other ->
                    other != thread
                        && before.call(other) != null
                        && Solo.spin(target, before.state, other) == null);
  }
}
