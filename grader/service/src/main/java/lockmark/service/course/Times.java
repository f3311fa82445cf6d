package lockmark.service.course;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import lockmark.service.dates.TypedTime;
import lockmark.text.Suggestions;
import org.jspecify.annotations.Nullable;

/**
 * Reads, shows and counts times by a course's wall clock.
 *
 * @param chosen null until the instructor has set one; times are then shown in UTC
 */
public record Times(@Nullable ZoneId chosen) {
  public ZoneId zone() {
    return Objects.requireNonNullElse(chosen, ZoneOffset.UTC);
  }

  /** A zone by its name, in any letter case. */
  public static ZoneId zoneNamed(String name) {
    Set<String> known = ZoneId.getAvailableZoneIds();
    String typed = name.replace(' ', '_');
    return known.stream()
        .filter(typed::equalsIgnoreCase)
        .findFirst()
        .map(ZoneId::of)
        .orElseThrow(
            () ->
                Refusal.invalid(
                        "there is no time zone '"
                            + name
                            + "'; name a region and a city, such as Europe/Berlin"
                            + known.stream()
                                .filter(id -> id.replaceFirst(".*/", "").equalsIgnoreCase(typed))
                                .sorted()
                                .findFirst()
                                .map(id -> "; did you mean '" + id + "'?")
                                .orElseGet(() -> Suggestions.didYouMean(typed, known)))
                    .about("timeZone"));
  }

  /**
   * A time as someone typed it, in milliseconds since 1970.
   *
   * @param field names it in a refusal
   */
  public long read(String field, String text) {
    try {
      return TypedTime.parse(text, chosen).toEpochMilli();
    } catch (DateTimeException e) {
      throw Refusal.invalid(field + " '" + text + "' " + e.getMessage()).about(field);
    } catch (ArithmeticException e) {
      throw Refusal.invalid(field + " '" + text + "' is too far away").about(field);
    }
  }

  /** For programs: ISO 8601 to the second, with the zone's offset. */
  public String iso(long millis) {
    return DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(
        at(millis).truncatedTo(ChronoUnit.SECONDS));
  }

  public @Nullable String isoOrNull(@Nullable Long millis) {
    return millis == null ? null : iso(millis);
  }

  /** For a date picker: the wall clock's reading, without a zone. Empty for null. */
  public String local(@Nullable Long millis) {
    return millis == null
        ? ""
        : at(millis).toLocalDateTime().truncatedTo(ChronoUnit.SECONDS).toString();
  }

  /** For people, as in "Mon 1 Mar 2027 23:59 CET". {@link #read} takes it back. */
  public String words(long millis) {
    ZonedDateTime time = at(millis);
    String clock = time.getSecond() == 0 ? "HH:mm" : "HH:mm:ss";
    return DateTimeFormatter.ofPattern(
            "EEE d MMM uuuu " + clock + (chosen == null ? " 'UTC'" : " zzz"), Locale.ENGLISH)
        .format(time);
  }

  /**
   * How many days were begun after the deadline. Each ends at the deadline's time of day, so one in
   * which the clocks change has 23 or 25 hours.
   */
  public long daysLate(long deadline, long received) {
    if (received <= deadline) {
      return 0;
    }
    long days = Math.max(1, ChronoUnit.DAYS.between(at(deadline), at(received)));
    while (at(deadline).plusDays(days).isBefore(at(received))) {
      days++;
    }
    return days;
  }

  private ZonedDateTime at(long millis) {
    return Instant.ofEpochMilli(millis).atZone(zone());
  }
}
