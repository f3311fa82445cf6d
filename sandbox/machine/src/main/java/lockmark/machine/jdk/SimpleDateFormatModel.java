package lockmark.machine.jdk;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Date;
import java.util.Locale;

/** {@code SimpleDateFormat}, for the time stamps of log lines. */
@SuppressWarnings("JavaUtilDate")
final class SimpleDateFormatModel {
  private final String pattern;

  SimpleDateFormatModel(String pattern) {
    this.pattern = pattern;
  }

  SimpleDateFormatModel(String pattern, Locale locale) {
    this(pattern);
  }

  String format(Date date) {
    try {
      return Instant.ofEpochMilli(date.getTime())
          .atZone(ZoneOffset.UTC)
          .format(DateTimeFormatter.ofPattern(pattern, Locale.ROOT));
    } catch (IllegalArgumentException e) { // The two pattern languages differ in a few letters.
      return date.toString();
    }
  }
}
