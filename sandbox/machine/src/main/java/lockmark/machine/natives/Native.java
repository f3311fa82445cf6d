package lockmark.machine.natives;

import lockmark.machine.state.Frame;

/** A method that the machine runs itself. */
public interface Native {
  /**
   * Gives the result, or sets {@link CurrentStep#stopped} and has no effect.
   *
   * @param frame the caller, whose slots hold the arguments from {@code base} on
   */
  long call(Frame frame, int base);
}
