package lockmark.machine.jdk.lang;

import java.util.Arrays;
import java.util.ResourceBundle;

/**
 * What {@code System.getLogger} gives: it prints from {@code INFO} on, as the JDK's default does.
 */
final class ConsoleLogger implements System.Logger {
  private final String name;

  ConsoleLogger(String name) {
    this.name = name;
  }

  @Override
  public String getName() {
    return name;
  }

  @Override
  public boolean isLoggable(Level level) {
    return level != Level.OFF && level.getSeverity() >= Level.INFO.getSeverity();
  }

  @Override
  public void log(Level level, ResourceBundle bundle, String message, Throwable thrown) {
    if (isLoggable(level)) {
      System.err.println(level + ": " + message);
    }
  }

  @Override
  public void log(Level level, ResourceBundle bundle, String format, Object... values) {
    if (isLoggable(level)) {
      System.err.println(
          level + ": " + format + (values == null ? "" : " " + Arrays.toString(values)));
    }
  }
}
