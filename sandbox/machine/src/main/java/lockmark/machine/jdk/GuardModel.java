package lockmark.machine.jdk;

/** {@link Guard}. */
final class GuardModel {
  private GuardModel() {}

  static void deny(String what) {
    Vm.breach(what);
  }
}
