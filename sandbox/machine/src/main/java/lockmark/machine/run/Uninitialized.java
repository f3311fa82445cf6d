package lockmark.machine.run;

import lockmark.machine.code.Klass;

/** The instruction that is running needs a class of the program's to be initialized first. */
final class Uninitialized extends RuntimeException {
  private static final long serialVersionUID = 1L;
  final transient Klass type;

  Uninitialized(Klass type) {
    super(null, null, false, false);
    this.type = type;
  }
}
