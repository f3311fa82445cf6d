package lockmark.machine.jdk;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;

/**
 * {@code now()} in {@code java.time}. Methods cannot differ in their result alone, hence three
 * classes.
 */
final class ClockPatch {
  private ClockPatch() {}

  static Instant now() {
    return Instant.ofEpochMilli(Vm.millis());
  }

  static final class Time {
    private Time() {}

    static LocalTime now() {
      return DateTime.now().toLocalTime();
    }
  }

  static final class DateTime {
    private DateTime() {}

    static LocalDateTime now() {
      return LocalDateTime.ofInstant(ClockPatch.now(), ZoneOffset.UTC);
    }
  }
}
