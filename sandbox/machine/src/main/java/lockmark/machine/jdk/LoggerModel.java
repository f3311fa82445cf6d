package lockmark.machine.jdk;

import java.util.logging.Handler;
import org.jspecify.annotations.Nullable;

/** {@code java.util.logging.Logger}, with logging switched off. */
final class LoggerModel {
  private static final LoggerModel ROOT = new LoggerModel("");

  private final String name;

  private LoggerModel(String name) {
    this.name = name;
  }

  static LoggerModel getLogger(String name) {
    return new LoggerModel(name);
  }

  static LoggerModel getGlobal() {
    return ROOT;
  }

  static LoggerModel getAnonymousLogger() {
    return ROOT;
  }

  boolean isLoggable(LevelModel level) {
    return false;
  }

  String getName() {
    return name;
  }

  LevelModel getLevel() {
    return LevelModel.OFF;
  }

  Handler[] getHandlers() {
    return new Handler[0];
  }

  @Nullable LoggerModel getParent() {
    return name.isEmpty() ? null : ROOT;
  }
}
