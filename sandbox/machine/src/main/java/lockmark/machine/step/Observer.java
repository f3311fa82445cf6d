package lockmark.machine.step;

import java.util.OptionalLong;
import lockmark.machine.code.Insn;
import lockmark.machine.code.Method;
import lockmark.machine.state.ThreadState;

/** Watches the submission's own code run, for a trace or an experiment. */
public interface Observer {
  /** The submission read or wrote a field or an array cell itself. */
  default void accessed(int thread, Insn site, long ref, int slot, long value, boolean wrote) {}

  /** It calls the JDK, a monitor or a lambda. The arguments include the receiver. */
  default void entered(int thread, Insn site, Method callee, long[] arguments) {}

  /** The call last entered did something that other threads can see, or race with. */
  default void touched(int thread, long ref, int slot, boolean wrote, boolean synchronizes) {}

  /** The call last entered has ended. The result is absent if it threw. */
  default void left(int thread, OptionalLong result) {}

  /**
   * An exception is thrown. The calls that it ends are left after this, or a native's just before.
   */
  default void threw(int thread, long exception) {}

  /** A method of the submission's returns, at that instruction, to code that is not its own. */
  default void returned(int thread, Insn site) {}

  /** The submission's code jumps back to the head of a loop, in a frame of that depth. */
  default void looped(int thread, Insn jump, Insn head, int depth) {}

  /** The submission's code has made a test. If the answer is true, it goes on the other way. */
  default boolean reverses(Insn test) {
    return false;
  }

  /** Code from outside calls the submission, with an array of {@code int} as the first argument. */
  default void handed(long[] numbers) {}

  /**
   * The submission, or the JDK on its behalf, tests the order of two whole numbers or subtracts
   * them.
   */
  default void compared(int thread, Insn site, long first, long second) {}

  /** Something happened inside the call last entered that is worth a row of its own. */
  default void noted(int thread, String event) {}

  /** The call last entered sends a signal ({@code other} is -1), or wakes that thread with it. */
  default void woke(int thread, int other) {}

  /** The thread's weak store was held back; or, later, became visible. */
  default void delayed(int thread, ThreadState.Store store, boolean landed) {}

  /** The thread offers a fork-join task to its pool. */
  default void taskQueued(int thread, long task) {}

  /** The thread begins to run a fork-join task, maybe in the middle of another. */
  default void taskBegins(int thread, long task) {}

  /** The task that it began last has run. */
  default void taskEnds(int thread) {}
}
