package lockmark.machine.jdk;

/** {@link Workers}. */
final class WorkersModel {
  private WorkersModel() {}

  static int id() {
    return Vm.current().number;
  }
}
