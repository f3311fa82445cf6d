package lockmark.service.dates;

import java.text.Normalizer;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a moment as people type it, and never guesses between two readings. */
public final class TypedTime {
  private static final int LONGEST = 100;

  /** A time of day has a colon or an "h", or says which half of the day it is in. */
  private static final Pattern CLOCK =
      Pattern.compile(
          "(?i)(?:(?<=\\d)T|(?<![\\w:./+-]))(?:(?<noon>noon)|(?<hour>\\d{1,2})"
              + "(?:(?::|h|\\.(?=\\d\\d(?: ?[ap]\\.?m| uhr|$)))(?<minute>\\d\\d)(?::(?<second>\\d\\d)(?:[.,]\\d{1,9})?)?|(?= ?[ap]\\.?m| uhr))"
              + "(?: ?(?<half>[ap])\\.?m\\b\\.?| uhr\\b| ?h\\b)?)");

  /** What may follow the time of day. A query turns the plus before an offset into a space. */
  private static final Pattern ZONE =
      Pattern.compile(
          "(?i)(?:(?: ?(?:UTC|GMT))? ?(?<offset>[+-]\\d\\d?(?::?\\d\\d)?)| (?<unsigned>\\d\\d:\\d\\d)"
              + "| ?\\(?(?<name>[a-z]+/[\\w/+-]+|[a-z]{1,5})\\)?)(?:\\[[\\w/+-]+])?");

  /** "Anywhere on Earth", the last zone in which a day ends. */
  private static final ZoneOffset AOE = ZoneOffset.ofHours(-12);

  private TypedTime() {}

  /**
   * A date without a time of day means the last second of that day.
   *
   * @param zone for a text that names none; null if that is unknown
   * @throws DateTimeException with a message that goes on from the text, as in "is no date"
   */
  public static Instant parse(String typed, @Nullable ZoneId zone) {
    try {
      return OffsetDateTime.parse(typed.replace(' ', '+')).toInstant();
    } catch (DateTimeParseException e) {
      return parseLoosely(typed, zone);
    }
  }

  private static Instant parseLoosely(String typed, @Nullable ZoneId zone) {
    String text =
        Normalizer.normalize(typed, Normalizer.Form.NFKC)
            .replaceAll("[\\u2010-\\u2015\\u2212]", "-")
            .replaceAll("\\s+", " ")
            .strip();
    if (text.length() > LONGEST) {
      throw TypedDate.unreadable();
    } else if (text.toLowerCase(Locale.ROOT).contains("midnight")) {
      throw new DateTimeException(
          "can mean the start or the end of that day; write 23:59 or 00:00 in place of midnight");
    }
    Matcher clock = CLOCK.matcher(text);
    if (!clock.find()) {
      Matcher named = Pattern.compile("(?i)(.*) (utc|gmt|aoe|[a-z]+/[\\w/+-]+)").matcher(text);
      boolean hasZone = named.matches();
      LocalDateTime end = TypedDate.parse(hasZone ? named.group(1) : text).atTime(23, 59, 59);
      return hasZone ? inNamed(end, named.group(2), zone) : onWallClock(end, zone);
    }
    String before = text.substring(0, clock.start());
    String after = text.substring(clock.end());
    Matcher suffix = ZONE.matcher(after);
    // After a leading time of day, the date follows.
    boolean hasZone =
        before.isBlank()
            ? suffix.lookingAt()
                && after.substring(suffix.end()).matches("[ ,].*\\d{4}.*")
                && !TypedDate.isDateWord(suffix.group().strip())
            : suffix.matches();
    if (!before.isBlank() && !hasZone && !after.isBlank()) {
      throw TypedDate.unreadable();
    }
    LocalDateTime local =
        at(TypedDate.parse(before + " " + after.substring(hasZone ? suffix.end() : 0)), clock);
    if (!hasZone) {
      return onWallClock(local, zone);
    } else if (suffix.group("name") != null) {
      return inNamed(local, suffix.group("name"), zone);
    }
    return local.toInstant(
        offset(
            suffix.group("offset") != null
                ? suffix.group("offset")
                : "+" + suffix.group("unsigned")));
  }

  private static LocalDateTime at(LocalDate date, Matcher clock) {
    if (clock.group("noon") != null) {
      return date.atTime(LocalTime.NOON);
    }
    int hour = Integer.parseInt(clock.group("hour"));
    int minute = clock.group("minute") == null ? 0 : Integer.parseInt(clock.group("minute"));
    int second = clock.group("second") == null ? 0 : Integer.parseInt(clock.group("second"));
    String half = clock.group("half");
    if (half == null && hour == 24 && minute == 0 && second == 0) {
      return date.plusDays(1).atStartOfDay();
    } else if (minute > 59
        || second > 59
        || hour > 23
        || (half != null && (hour < 1 || hour > 12))) {
      throw new DateTimeException("has a time of day that does not exist");
    }
    return date.atTime(
        half == null ? hour : hour % 12 + (half.equalsIgnoreCase("p") ? 12 : 0), minute, second);
  }

  private static ZoneOffset offset(String text) {
    try {
      return ZoneOffset.of(text.replaceFirst("^([+-])(\\d:)", "$10$2"));
    } catch (DateTimeException e) {
      throw new DateTimeException("has an offset that does not exist", e);
    }
  }

  /** An abbreviation such as CST stands for several zones, so only the course's own is taken. */
  private static Instant inNamed(LocalDateTime local, String name, @Nullable ZoneId zone) {
    if (name.matches("(?i)z|utc|gmt|aoe")) {
      return local.toInstant(name.equalsIgnoreCase("aoe") ? AOE : ZoneOffset.UTC);
    }
    for (String id : ZoneId.getAvailableZoneIds()) {
      if (id.contains("/") && id.equalsIgnoreCase(name)) {
        return onWallClock(local, ZoneId.of(id));
      }
    }
    if (zone != null) {
      for (ZoneOffset offset : zone.getRules().getValidOffsets(local)) {
        ZonedDateTime time = ZonedDateTime.ofStrict(local, offset, zone);
        String own = DateTimeFormatter.ofPattern("zzz", Locale.ENGLISH).format(time);
        // In North America, ET stands for both EST and EDT.
        if (name.equalsIgnoreCase(own)
            || name.equalsIgnoreCase(own.replaceFirst("^([ECMP])[SD]T$", "$1T"))) {
          return time.toInstant();
        }
      }
    }
    throw new DateTimeException(
        "names "
            + name
            + ", which is not the course's time zone on that day; leave it out, or give an offset such as +01:00");
  }

  private static Instant onWallClock(LocalDateTime local, @Nullable ZoneId zone) {
    if (zone == null) {
      throw new DateTimeException(
          "has no offset, and the course has no time zone; set the course's timeZone, or write it as in 2027-03-01T23:59+01:00");
    }
    List<ZoneOffset> offsets = zone.getRules().getValidOffsets(local);
    if (offsets.isEmpty()) {
      throw new DateTimeException(
          "does not exist in " + zone + ", where the clocks go forward then");
    } else if (offsets.size() > 1) {
      throw new DateTimeException(
          "comes twice in %s, where the clocks go back then; add %s for the first or %s for the second"
              .formatted(zone, offsets.get(0), offsets.get(1)));
    }
    return local.toInstant(offsets.get(0));
  }
}
