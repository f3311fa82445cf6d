package lockmark.machine.jdk;

/** {@code java.util.logging.Logger}, with logging switched off. */
final class LoggerModel {
  private static final LoggerModel ONLY = new LoggerModel();

  private LoggerModel() {}

  static LoggerModel getLogger(String name) {
    return ONLY;
  }

  static LoggerModel getGlobal() {
    return ONLY;
  }

  static LoggerModel getAnonymousLogger() {
    return ONLY;
  }

  boolean isLoggable(LevelModel level) {
    return false;
  }

  String getName() {
    return "";
  }
}
