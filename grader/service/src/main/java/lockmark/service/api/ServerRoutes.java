package lockmark.service.api;

import static lockmark.service.http.FormField.needed;
import static lockmark.service.http.FormField.text;
import static lockmark.service.http.Route.Access.OWNER;

import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import lockmark.service.course.Courses;
import lockmark.service.course.Refusal;
import lockmark.service.course.Staff;
import lockmark.service.http.Exchange;
import lockmark.service.http.Fields;
import lockmark.service.http.Route;
import lockmark.service.lti.Lti;
import lockmark.service.lti.SafeAddress;
import lockmark.service.store.LmsRegistry;

/** What the server's owner does: adding courses, and the LMSs that may sign people in. */
public record ServerRoutes(Courses courses, Lti lti) {
  /** The token is that of the course's account "instructor". */
  record CourseToken(String id, String token) {}

  record Removed(String id) {}

  public List<Route> routes() {
    return Stream.of(
            Route.get(
                    "/api/courses",
                    OWNER,
                    "The server's courses.",
                    x ->
                        x.json(
                            200, courses.all().stream().map(CourseRoutes.CourseRow::of).toList()))
                .givesList(CourseRoutes.CourseRow.class),
            Route.post(
                    "/api/courses",
                    OWNER,
                    "Add a course. The answer has its first instructor's token.",
                    this::create,
                    needed("id"),
                    text("title"))
                .gives(CourseToken.class),
            Route.post(
                    "/api/course-tokens",
                    OWNER,
                    "A new instructor's token for a course whose staff are locked out. Its history shows this.",
                    this::recover,
                    needed("id"))
                .gives(CourseToken.class),
            Route.get(
                    "/api/platforms",
                    OWNER,
                    "The LMSs that are registered.",
                    x -> x.json(200, lti.registry().all()))
                .givesList(LmsRegistry.Lms.class),
            Route.post(
                    "/api/platforms",
                    OWNER,
                    "Register an LMS, or change the one with that issuer and client id.",
                    this::register,
                    needed("issuer"),
                    needed("clientId"),
                    text("deployments"),
                    needed("authUrl"),
                    needed("tokenUrl"),
                    needed("keysUrl"))
                .gives(LmsRegistry.Lms.class),
            Route.post(
                    "/api/platforms/remove",
                    OWNER,
                    "Remove an LMS, which disconnects its courses.",
                    this::remove,
                    needed("id"))
                .gives(Removed.class))
        .map(Route::forServer)
        .toList();
  }

  private void create(Exchange x) {
    String id = x.fields().name("id");
    show(
        x,
        id,
        courses.create(id, x.fields().text("title").isPresent() ? x.fields().line("title") : id));
  }

  private void recover(Exchange x) {
    String id = x.fields().name("id");
    show(
        x,
        id,
        new Staff(
                courses.find(id).orElseThrow(() -> Refusal.notFound("there is no course " + id)),
                null)
            .recover());
  }

  private static void show(Exchange x, String course, String token) {
    TokenRoutes.show(
        x,
        new CourseToken(course, token),
        "A token for the instructor of " + course,
        token,
        "/server");
  }

  private void register(Exchange x) {
    Fields fields = x.fields();
    var lms =
        new LmsRegistry.Lms(
            UUID.randomUUID().toString(),
            fields.line("issuer"),
            fields.line("clientId"),
            fields.text("deployments").orElse("").replaceAll("[\\s,]+", " ").strip(),
            address(fields, "authUrl"),
            address(fields, "tokenUrl"),
            address(fields, "keysUrl"));
    x.answer(200, lti.registry().save(lms), "/server");
  }

  private static String address(Fields fields, String name) {
    return SafeAddress.of(fields.line(name))
        .orElseThrow(
            () ->
                Refusal.invalid(name + " must be an address that begins with https://").about(name))
        .toString();
  }

  private void remove(Exchange x) {
    String id = x.fields().name("id");
    if (!lti.registry().remove(id)) {
      throw Refusal.notFound("no LMS has that id");
    }
    x.answer(200, new Removed(id), "/server");
  }
}
