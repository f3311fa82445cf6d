package lockmark.service.api;

import static java.util.Objects.requireNonNullElse;
import static lockmark.service.http.FormField.flag;
import static lockmark.service.http.FormField.needed;
import static lockmark.service.http.Route.Access.INSTRUCTOR;
import static lockmark.service.http.Route.Access.SIGNED_IN;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import lockmark.gradebook.Csv;
import lockmark.service.course.Enrolment;
import lockmark.service.course.Refusal;
import lockmark.service.http.Exchange;
import lockmark.service.http.Route;

/** Tokens: those that an instructor issues for students, and those that people make themselves. */
public final class TokenRoutes {
  private static final int MOST_OWN = 10;

  record Revoked(int revoked, List<String> warnings) {}

  record OwnToken(String id, String label, String made) {}

  record NewToken(String token) {}

  private TokenRoutes() {}

  public static List<Route> routes() {
    return List.of(
        Route.post(
                "/api/tokens",
                INSTRUCTOR,
                "Issue a token for a student. It is shown only this once.",
                TokenRoutes::issue,
                needed("student"))
            .gives(Enrolment.Issued.class),
        Route.post(
                "/api/tokens/revoke",
                INSTRUCTOR,
                "Revoke all of a student's tokens, and end their sessions.",
                TokenRoutes::revoke,
                needed("student"))
            .gives(Revoked.class),
        Route.post(
                "/api/signin-links",
                INSTRUCTOR,
                "A new sign-in link for every student. With 'replace', the earlier links stop working.",
                TokenRoutes::links,
                flag("replace"))
            .givesFile("text/csv"),
        Route.get(
                "/api/me/tokens",
                SIGNED_IN,
                "The tokens that the caller has made.",
                x ->
                    x.json(
                        200,
                        x.course.tokens().own(x.caller()).stream()
                            .map(
                                own ->
                                    new OwnToken(
                                        own.id(), own.label(), x.course.times().iso(own.madeAt())))
                            .toList()))
            .givesList(OwnToken.class),
        Route.post(
                "/api/me/tokens",
                SIGNED_IN,
                "Make a token of one's own, for submit or CI. It is shown only this once.",
                TokenRoutes::issueOwn,
                needed("label"))
            .gives(NewToken.class),
        Route.post(
                "/api/me/tokens/revoke",
                SIGNED_IN,
                "Revoke one of them.",
                TokenRoutes::revokeOwn,
                needed("id"))
            .gives(Revoked.class));
  }

  /** A program gets the body, and a browser a page with the token. */
  static void show(Exchange x, Object body, String title, String token, String back) {
    if (x.isBrowser()) {
      x.page(
          title,
          "token",
          Map.of("title", title, "token", token, "origin", x.origin(), "back", back));
    } else {
      x.json(200, body);
    }
  }

  private static void issue(Exchange x) {
    Enrolment.Issued issued =
        new Enrolment(x.course, x.caller()).issueToken(x.fields().name("student"));
    show(x, issued, "A token for " + issued.student(), issued.token(), "/students");
  }

  private static void revoke(Exchange x) {
    String student = x.fields().name("student");
    int revoked = new Enrolment(x.course, x.caller()).revokeTokens(student);
    List<String> warnings =
        revoked > 0 ? List.of() : List.of("no student " + student + " has a token");
    x.done(new Revoked(revoked, warnings), warnings, "/students");
  }

  /** A browser never sends what follows the "#", so the token stays out of every log. */
  private static void links(Exchange x) {
    List<List<String>> rows = new ArrayList<>(List.of(List.of("student", "name", "email", "link")));
    new Enrolment(x.course, x.caller())
        .issueLinks(x.fields().flag("replace"))
        .forEach(
            (student, token) ->
                rows.add(
                    List.of(
                        student.key(),
                        student.name(),
                        requireNonNullElse(student.email(), ""),
                        x.origin() + "/signin#" + token)));
    x.csv("signin-links", Csv.text(rows));
  }

  private static void issueOwn(Exchange x) {
    if (x.caller().isOwner()) {
      throw Refusal.conflict(
          "your only token is the one in the server's folder; add yourself to the staff under your own name");
    }
    String label = x.fields().line("label");
    String token =
        x.course.change(
            () -> {
              if (x.course.tokens().own(x.caller()).size() >= MOST_OWN) {
                throw Refusal.conflict("you have " + MOST_OWN + " tokens; revoke one first");
              }
              return x.course.tokens().issueOwn(x.caller(), label, x.course.clock().millis());
            });
    show(x, new NewToken(token), "Your new token", token, "/account");
  }

  private static void revokeOwn(Exchange x) {
    if (!x.course.tokens().revokeOwn(x.caller(), x.fields().name("id"))) {
      throw Refusal.notFound("you have no token with that id");
    }
    x.answer(200, new Revoked(1, List.of()), "/account");
  }
}
