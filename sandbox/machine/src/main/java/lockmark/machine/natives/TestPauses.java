package lockmark.machine.natives;

import lockmark.machine.state.Clocks;
import lockmark.machine.state.Frame;
import lockmark.machine.state.ThreadState;
import lockmark.machine.step.CurrentStep;

/**
 * Takes the sleeps of a course's test at their word. Such a test sleeps in order to come after what
 * the other threads have done by then, so that is no data race of the student's. The sleeps of the
 * threads that the test starts order nothing, as they mostly serve to shuffle those threads.
 */
final class TestPauses {
  private TestPauses() {}

  /** Called when the running thread's timer has run out. */
  static void ended(CurrentStep current, Frame frame) {
    if (!current.expires || !frame.site().method.owner.isCourse || !runsTheTest(current, frame)) {
      return;
    }
    for (int number = 0; number < current.state.threads(); number++) {
      if (number != current.number) {
        ThreadState other = current.state.editThread(number);
        current.thread.clock = Clocks.join(current.thread.clock, other.clock);
        other.clock = Clocks.advanced(other.clock, number);
      }
    }
  }

  /** JUnit moves the body of a test to another thread in order to time it out. */
  private static boolean runsTheTest(CurrentStep current, Frame top) {
    for (Frame frame = top; frame != null && current.number != 0; frame = frame.caller) {
      if (frame.method.owner.name.startsWith("org/junit/")) {
        return true;
      }
    }
    return current.number == 0;
  }
}
