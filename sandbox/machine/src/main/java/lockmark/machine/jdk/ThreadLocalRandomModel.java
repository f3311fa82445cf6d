package lockmark.machine.jdk;

/** {@code ThreadLocalRandom}. */
final class ThreadLocalRandomModel extends RandomModel {
  private static final ThreadLocalRandomModel ONLY = new ThreadLocalRandomModel();

  static ThreadLocalRandomModel current() {
    return ONLY;
  }

  // The concurrent collections spread their contention with these.

  static void localInit() {}

  static int getProbe() {
    return Vm.current().number + 1;
  }

  static int advanceProbe(int probe) {
    return probe + 1;
  }

  static int nextSecondarySeed() {
    return ONLY.nextInt();
  }
}
