package lockmark.machine.jdk;

/** The JDK's class-data archive, which is never in use. */
final class CDSModel {
  private CDSModel() {}

  static void initializeFromArchive(Class<?> type) {}

  static long getRandomSeedForDumping() {
    return 0;
  }
}
