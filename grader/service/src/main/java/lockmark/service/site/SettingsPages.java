package lockmark.service.site;

import static lockmark.service.http.Route.Access.INSTRUCTOR;
import static lockmark.service.http.Route.Access.OWNER;
import static lockmark.service.http.Route.Access.STAFF;

import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import lockmark.service.course.Courses;
import lockmark.service.http.Route;
import lockmark.service.lti.Lti;

/** The pages on which a course, its LMS and the server are set up. */
public record SettingsPages(Courses courses, Lti lti) {
  private static final List<String> ZONES =
      ZoneId.getAvailableZoneIds().stream()
          .filter(id -> id.equals("UTC") || (id.contains("/") && !id.matches("(Etc|SystemV)/.*")))
          .sorted()
          .toList();

  public List<Route> routes() {
    return List.of(
        Route.get(
            "/settings",
            INSTRUCTOR,
            "The course's title, time zone and staff.",
            x ->
                x.page(
                    "Settings",
                    "staff/settings",
                    Map.of("zones", ZONES, "staff", x.course.members().staff()))),
        Route.get(
            "/lms",
            STAFF,
            "The connection to the LMS, and the grades that have not arrived there.",
            x ->
                x.page(
                    "LMS",
                    "staff/lms",
                    Map.of(
                        "tie", x.course.lms().tie(), "survey", lti.passback().latest(x.course)))),
        Route.get(
                "/server",
                OWNER,
                "The server's courses and LMSs.",
                x ->
                    x.page(
                        "Server",
                        "staff/server",
                        Map.of(
                            "courses",
                            courses.all(),
                            "platforms",
                            lti.registry().all(),
                            "origin",
                            x.origin())))
            .forServer());
  }
}
