package lockmark.service.api;

import static lockmark.service.http.FormField.text;
import static lockmark.service.http.Route.Access.INSTRUCTOR;
import static lockmark.service.http.Route.Access.SIGNED_IN;
import static lockmark.service.http.Route.Access.STAFF;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import lockmark.service.course.Course;
import lockmark.service.course.Publishing;
import lockmark.service.course.Refusal;
import lockmark.service.course.Times;
import lockmark.service.http.Exchange;
import lockmark.service.http.Route;
import org.jspecify.annotations.Nullable;

/** The course's own settings, and its history. */
public final class CourseRoutes {
  record CourseRow(String id, String title, @Nullable String timeZone) {
    static CourseRow of(Course course) {
      return new CourseRow(
          course.id(),
          course.title(),
          course.settings().timeZone().map(ZoneId::getId).orElse(null));
    }
  }

  record ChangedCourse(@JsonUnwrapped CourseRow course, List<String> warnings) {}

  private CourseRoutes() {}

  public static List<Route> routes() {
    return List.of(
        Route.get(
                "/api/course",
                SIGNED_IN,
                "The course's title, and its 'timeZone' if it has one.",
                x -> x.json(200, CourseRow.of(x.course)))
            .gives(CourseRow.class),
        Route.post(
                "/api/course",
                INSTRUCTOR,
                "Set the course's time zone, such as Europe/Berlin, or its title.",
                CourseRoutes::change,
                text("timeZone"),
                text("title"))
            .gives(ChangedCourse.class),
        Route.get(
                "/api/history",
                STAFF,
                "Every change to a grade, a deadline or the roster, the oldest first.",
                x -> x.json(200, HistoryRow.latest(x, Integer.MAX_VALUE, x.course.times()::iso)),
                text("assignment"),
                text("student"))
            .givesList(HistoryRow.class));
  }

  private static void change(Exchange x) {
    Optional<ZoneId> zone = x.fields().text("timeZone").map(Times::zoneNamed);
    Optional<String> title = x.fields().text("title").map(unused -> x.fields().line("title"));
    if (zone.isEmpty() && title.isEmpty()) {
      throw Refusal.invalid(
              "the parameter timeZone is needed, such as Europe/Berlin, or else a title")
          .about("timeZone");
    }
    var publishing = new Publishing(x.course, x.caller());
    List<String> warnings =
        x.course.change(
            () -> {
              title.ifPresent(publishing::setTitle);
              return zone.map(publishing::setTimeZone).orElse(List.of());
            });
    x.done(new ChangedCourse(CourseRow.of(x.course), warnings), warnings, "/settings");
  }
}
