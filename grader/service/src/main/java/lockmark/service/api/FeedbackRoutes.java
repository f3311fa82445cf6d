package lockmark.service.api;

import static lockmark.service.http.FormField.needed;
import static lockmark.service.http.FormField.number;
import static lockmark.service.http.FormField.text;
import static lockmark.service.http.FormField.whole;
import static lockmark.service.http.Route.Access.SIGNED_IN;
import static lockmark.service.http.Route.Access.STAFF;
import static lockmark.service.http.Route.Access.STUDENT;

import java.util.List;
import lockmark.service.course.Appeals;
import lockmark.service.course.Marking;
import lockmark.service.course.Times;
import lockmark.service.http.Exchange;
import lockmark.service.http.Fields;
import lockmark.service.http.Route;
import lockmark.service.store.Attempt;
import lockmark.service.store.RegradeRequests;
import org.jspecify.annotations.Nullable;

/** Comments on attempts, and requests for a regrade. */
public final class FeedbackRoutes {
  record CommentRow(
      String id,
      String author,
      String made,
      @Nullable String path,
      @Nullable Integer line,
      String text,
      double points) {}

  record RequestRow(
      String id,
      String assignment,
      String student,
      String asked,
      String reason,
      @Nullable String answer) {
    static RequestRow of(RegradeRequests.Plea plea, Times times) {
      return new RequestRow(
          plea.id(),
          plea.assignment(),
          plea.student(),
          times.iso(plea.askedAt()),
          plea.reason(),
          plea.answer());
    }
  }

  private FeedbackRoutes() {}

  public static List<Route> routes() {
    return List.of(
        Route.get(
                "/api/submissions/{id}/comments",
                SIGNED_IN,
                "Staff's comments. A student gets none until the grades are released.",
                FeedbackRoutes::comments)
            .givesList(CommentRow.class),
        Route.post(
                "/api/submissions/{id}/comments",
                STAFF,
                "Comment on a line or on the whole attempt. Negative 'points' take points off.",
                FeedbackRoutes::comment,
                needed("text"),
                text("path"),
                whole("line"),
                number("points"))
            .gives(Marking.Commented.class),
        Route.post(
                "/api/submissions/{id}/comments/remove",
                STAFF,
                "Remove a comment, and its points.",
                FeedbackRoutes::remove,
                needed("comment"))
            .gives(Marking.Commented.class),
        Route.post(
                "/api/assignments/{id}/regrade-requests",
                STUDENT,
                "Ask staff to look at one's grade again.",
                FeedbackRoutes::ask,
                needed("reason"))
            .gives(RequestRow.class),
        Route.get(
                "/api/regrade-requests",
                SIGNED_IN,
                "One's own requests; for staff, everyone's. An open one has no 'answer'.",
                FeedbackRoutes::requests)
            .givesList(RequestRow.class),
        Route.post(
                "/api/regrade-requests/answer",
                STAFF,
                "Answer a request, which closes it.",
                FeedbackRoutes::answer,
                needed("request"),
                needed("answer"))
            .gives(RequestRow.class));
  }

  private static void comments(Exchange x) {
    Attempt attempt = x.attempt();
    Times times = x.course.times();
    x.json(
        200,
        x.disclosure(attempt.assignment()).comments(attempt).stream()
            .map(
                one ->
                    new CommentRow(
                        one.id(),
                        one.author(),
                        times.iso(one.madeAt()),
                        one.file(),
                        one.line(),
                        one.text(),
                        one.points()))
            .toList());
  }

  private static void comment(Exchange x) {
    Attempt attempt = x.attempt();
    Fields fields = x.fields();
    Marking.Commented made =
        new Marking(x.course, x.caller(), attempt)
            .comment(
                fields.text("path").orElse(null),
                fields.whole("line").orElse(null),
                fields.prose("text"),
                fields
                    .number("points", -AdjustmentRoutes.MOST_POINTS, AdjustmentRoutes.MOST_POINTS)
                    .orElse(0.0));
    x.done(made, made.warnings(), "/submissions/" + attempt.id());
  }

  private static void remove(Exchange x) {
    Attempt attempt = x.attempt();
    String id = x.fields().name("comment");
    List<String> warnings = new Marking(x.course, x.caller(), attempt).remove(id);
    x.done(new Marking.Commented(id, warnings), warnings, "/submissions/" + attempt.id());
  }

  private static void ask(Exchange x) {
    String assignment = x.policy().id();
    String id = new Appeals(x.course, x.caller()).ask(assignment, x.fields().prose("reason"));
    x.answer(
        200,
        RequestRow.of(x.course.requests().find(id).orElseThrow(), x.course.times()),
        "/assignments/" + assignment);
  }

  private static void requests(Exchange x) {
    Times times = x.course.times();
    x.json(
        200,
        (x.caller().isStaff() ? x.course.requests().all() : x.course.requests().of(x.caller()))
            .stream().map(plea -> RequestRow.of(plea, times)).toList());
  }

  private static void answer(Exchange x) {
    RegradeRequests.Plea plea =
        new Appeals(x.course, x.caller())
            .answer(x.fields().name("request"), x.fields().prose("answer"));
    x.answer(200, RequestRow.of(plea, x.course.times()), "/requests");
  }
}
