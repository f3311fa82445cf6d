package lockmark.machine.jdk;

/**
 * {@code Runtime}. The grade must not depend on the machine, so there are always four processors.
 */
final class RuntimeModel {
  private static final RuntimeModel ONLY = new RuntimeModel();

  private RuntimeModel() {}

  static RuntimeModel getRuntime() {
    return ONLY;
  }

  int availableProcessors() {
    return 4;
  }
}
