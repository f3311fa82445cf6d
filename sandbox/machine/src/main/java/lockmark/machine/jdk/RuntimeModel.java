package lockmark.machine.jdk;

/**
 * {@code Runtime}. The grade must not depend on the machine, so there are always four processors.
 */
final class RuntimeModel {
  static final int PROCESSORS = 4;

  private static final RuntimeModel ONLY = new RuntimeModel();

  private RuntimeModel() {}

  static RuntimeModel getRuntime() {
    return ONLY;
  }

  /** The JDK's synchronizers are told of one, so that they block at once and do not spin first. */
  int availableProcessors() {
    return Types.caller(this).getName().startsWith("java.util.concurrent.") ? 1 : PROCESSORS;
  }
}
