package lockmark.service.web;

import static lockmark.service.web.Route.Access.ANYONE;
import static lockmark.service.web.Route.Access.SIGNED_IN;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import lockmark.service.course.Refusal;
import lockmark.service.store.Sessions;

/** Signing a browser in and out. */
record SessionRoutes(Sessions sessions) {

  List<Route> routes() {
    return List.of(
        Route.get(
            "/signin",
            ANYONE,
            "The sign-in page.",
            x -> x.page("Sign in", "signin", Map.of("ended", x.fields().flag("ended"))),
            "ended"),
        Route.post(
            "/signin",
            ANYONE,
            "Begin a browser's session. The token goes in the form.",
            this::signIn,
            "token"),
        Route.post("/signout", SIGNED_IN, "End it.", this::signOut));
  }

  private void signIn(Exchange x) {
    if (x.context.queryParam("token") != null) {
      throw Refusal.invalid("send the token in the form: an address is kept in logs and histories");
    }
    String session =
        x.fields()
            .text("token")
            .filter(token -> x.course.tokens().owner(token).isPresent())
            .flatMap(sessions::begin)
            .orElseThrow(() -> Refusal.forbidden("that token is not valid"));
    x.session().ifPresent(sessions::end);
    setCookie(x, session, Sessions.LONGEST);
  }

  private void signOut(Exchange x) {
    x.session().ifPresent(sessions::end);
    setCookie(x, "", Duration.ZERO);
  }

  private static void setCookie(Exchange x, String value, Duration life) {
    String secure = "https".equals(x.context.header("X-Forwarded-Proto")) ? "; Secure" : "";
    x.context
        .status(303)
        .header("Location", "/")
        .header(
            "Set-Cookie",
            Exchange.COOKIE
                + "="
                + value
                + "; Max-Age="
                + life.toSeconds()
                + "; Path=/; HttpOnly; SameSite=Lax"
                + secure);
  }
}
