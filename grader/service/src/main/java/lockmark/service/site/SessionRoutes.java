package lockmark.service.site;

import static java.nio.charset.StandardCharsets.UTF_8;
import static lockmark.service.http.FormField.flag;
import static lockmark.service.http.FormField.needed;
import static lockmark.service.http.Route.Access.ANYONE;
import static lockmark.service.http.Route.Access.SIGNED_IN;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import lockmark.service.course.Course;
import lockmark.service.course.Courses;
import lockmark.service.course.Refusal;
import lockmark.service.http.Assets;
import lockmark.service.http.Exchange;
import lockmark.service.http.Route;
import lockmark.service.http.SessionCookie;
import lockmark.service.store.Sessions;

/** Signing a browser in and out, and what every page loads. */
public record SessionRoutes(Courses courses, Sessions sessions) {

  public List<Route> routes() {
    return List.of(
        Route.get(
                "/signin",
                ANYONE,
                "The sign-in page.",
                x -> x.page("Sign in", "signin", Map.of("ended", x.fields().flag("ended"))),
                flag("ended"))
            .forServer(),
        Route.post(
                "/signin",
                ANYONE,
                "Begin a browser's session, in the token's course. The token goes in the form.",
                this::signIn,
                needed("token"))
            .withStatus(303)
            .forServer(),
        Route.post("/signout", SIGNED_IN, "End it.", SessionRoutes::signOut).withStatus(303),
        asset("/site.css", "text/css", Assets.STYLE),
        asset("/site.js", "text/javascript", Assets.SCRIPT));
  }

  private static Route asset(String path, String mediaType, String text) {
    return Route.get(
            path,
            ANYONE,
            "Part of every page.",
            x ->
                x.context
                    .header("Cache-Control", "max-age=31536000, immutable")
                    .contentType(mediaType + "; charset=utf-8")
                    .result(text.getBytes(UTF_8)))
        .givesFile(mediaType)
        .forServer();
  }

  private void signIn(Exchange x) {
    if (x.context.queryParam("token") != null) {
      throw Refusal.invalid("send the token in the form: an address is kept in logs and histories");
    }
    // Someone may paste their whole sign-in link.
    String token = x.fields().text("token").orElse("").replaceFirst("^https?://\\S*/signin#", "");
    Supplier<Refusal> invalid = () -> Refusal.forbidden("that token is not valid").about("token");
    Course course = courses.withId(x.course.tokens().owner(token).orElseThrow(invalid).course());
    SessionCookie.replace(x.context, course, sessions.begin(token).orElseThrow(invalid));
    x.sendTo(course.page("/"), List.of());
  }

  private static void signOut(Exchange x) {
    SessionCookie.replace(x.context, x.course, null);
    x.sendTo("/signin", List.of());
  }
}
