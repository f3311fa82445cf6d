package lockmark.service.http;

import static java.util.Objects.requireNonNullElse;

import io.javalin.http.Context;
import java.util.Optional;
import lockmark.service.course.Course;
import lockmark.service.store.Sessions;
import org.jspecify.annotations.Nullable;

/** A browser has one for each course, so that someone can be in two at once. */
public final class SessionCookie {
  private SessionCookie() {}

  private static String name(Course course) {
    return course.isFirst() ? "lockmark" : "lockmark-" + course.id();
  }

  static Optional<String> read(Context context, Course course) {
    return Optional.ofNullable(context.cookie(name(course)));
  }

  /**
   * Ends the session that the browser has in that course, and gives it this one.
   *
   * @param session null signs it out
   */
  public static void replace(Context context, Course course, @Nullable String session) {
    read(context, course).ifPresent(new Sessions(course.database(), course.clock())::end);
    context
        .res()
        .addHeader(
            "Set-Cookie",
            "%s=%s; Max-Age=%s; Path=/; HttpOnly; SameSite=Lax%s"
                .formatted(
                    name(course),
                    requireNonNullElse(session, ""),
                    session == null ? 0 : Sessions.LONGEST.toSeconds(),
                    "https".equals(context.header("X-Forwarded-Proto")) ? "; Secure" : ""));
  }
}
