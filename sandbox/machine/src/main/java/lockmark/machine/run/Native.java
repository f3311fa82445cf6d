package lockmark.machine.run;

import lockmark.machine.state.Frame;

/** A method that the machine runs itself. */
interface Native {
  /**
   * Gives the result, or sets {@link Turn#stopped} and has no effect.
   *
   * @param frame the caller, whose slots hold the arguments from {@code base} on
   */
  long call(Frame frame, int base);
}
