package lockmark.service.web;

import static lockmark.service.web.Route.Access.INSTRUCTOR;
import static lockmark.service.web.Route.Access.SIGNED_IN;

import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import lockmark.service.course.Enrolment;
import lockmark.service.course.Publishing;
import lockmark.service.course.Refusal;
import lockmark.service.course.Times;

/** The course's own settings, and its history. */
final class CourseRoutes {
  private static final int ENTRIES_ON_A_PAGE = 500;

  private CourseRoutes() {}

  static List<Route> routes() {
    return List.of(
        Route.get(
            "/api/course",
            SIGNED_IN,
            "The course's 'timeZone', if it has one.",
            x ->
                x.json(
                    200,
                    x.course
                        .settings()
                        .timeZone()
                        .map(zone -> Map.of("timeZone", zone.getId()))
                        .orElse(Map.of()))),
        Route.post(
            "/api/course",
            INSTRUCTOR,
            "Set the course's time zone, such as Europe/Berlin.",
            CourseRoutes::setTimeZone,
            "timeZone"),
        Route.get(
            "/api/history",
            INSTRUCTOR,
            "Every change to a grade, a deadline or the roster, the oldest first.",
            x -> x.json(200, history(x, Integer.MAX_VALUE, x.course.times()::iso)),
            "assignment",
            "student"),
        Route.get(
            "/history",
            INSTRUCTOR,
            "The latest changes, as a page.",
            CourseRoutes::historyPage,
            "assignment",
            "student"));
  }

  private static void setTimeZone(Exchange x) {
    ZoneId zone =
        x.fields()
            .text("timeZone")
            .map(Times::zoneNamed)
            .orElseThrow(
                () -> Refusal.invalid("the parameter timeZone is needed, such as Europe/Berlin"));
    List<String> warnings = new Publishing(x.course, x.caller()).setTimeZone(zone);
    x.done(Map.of("timeZone", zone.getId(), "warnings", warnings), warnings, "/");
  }

  private static List<HistoryRow> history(Exchange x, int most, LongFunction<String> time) {
    return x
        .course
        .history()
        .latest(
            most,
            x.fields().text("assignment").orElse(null),
            x.fields().text("student").map(new Enrolment(x.course, x.caller())::find).orElse(null))
        .stream()
        .map(entry -> HistoryRow.of(entry, time))
        .toList();
  }

  private static void historyPage(Exchange x) {
    x.page(
        "History",
        "history",
        Map.of(
            "entries",
            history(x, ENTRIES_ON_A_PAGE, x.course.times()::words),
            "most",
            ENTRIES_ON_A_PAGE,
            "assignment",
            x.fields().text("assignment").orElse(""),
            "student",
            x.fields().text("student").orElse("")));
  }
}
