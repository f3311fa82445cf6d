package lockmark.service.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.time.Duration;
import java.util.Locale;
import lockmark.service.course.Course;
import lockmark.service.course.Times;
import lockmark.service.store.Member;
import org.jspecify.annotations.Nullable;

/**
 * What every page knows of its reader.
 *
 * @param caller null for someone who is not signed in
 * @param path that of the request
 */
public record Visit(
    Course course,
    String courseTitle,
    @Nullable Member caller,
    String csrf,
    Times times,
    long now,
    String path) {

  public String page(String path) {
    return course.page(path);
  }

  /** A page with one field in its query. */
  public String page(String path, String field, String value) {
    return page(path) + "?" + field + "=" + URLEncoder.encode(value, UTF_8);
  }

  public String api(String path) {
    return course.api(path);
  }

  public boolean isStaff() {
    return caller != null && caller.isStaff();
  }

  public boolean isInstructor() {
    return caller != null && caller.isInstructor();
  }

  /** The value of {@code aria-current} for a link to that page. */
  public @Nullable String current(String path) {
    return page(path).equals(this.path) ? "page" : null;
  }

  public String when(@Nullable Long time) {
    return time == null ? "none" : times.words(time);
  }

  /** As in "in 3 days" or "2 hours ago". It never promises more time than there is. */
  public String fromNow(long time) {
    Duration span = Duration.ofMillis(Math.abs(time - now));
    String words =
        span.toDays() >= 2
            ? count(span.toDays(), "day")
            : span.toHours() >= 2
                ? count(span.toHours(), "hour")
                : span.toMinutes() >= 1 ? count(span.toMinutes(), "minute") : "less than a minute";
    return time >= now ? "in " + words : words + " ago";
  }

  /** As in "1 day" and "2 days". */
  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /** A refusal's cause as it stands on a page. */
  public static String sentence(String cause) {
    return cause.isEmpty()
        ? cause
        : cause.substring(0, 1).toUpperCase(Locale.ROOT)
            + cause.substring(1)
            + (cause.matches("(?s).*[.?!]") ? "" : ".");
  }
}
