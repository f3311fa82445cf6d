package lockmark.service.web;

import static lockmark.service.web.Route.Access.SIGNED_IN;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lockmark.service.course.Refusal;
import lockmark.service.course.Uploads;
import lockmark.service.queue.Jobs;
import lockmark.service.store.Attempt;
import lockmark.service.store.Submissions.Arrival;

/** Handing work in, and getting its report. */
record SubmissionRoutes(Uploads uploads, Jobs jobs) {

  List<Route> routes() {
    return List.of(
        Route.post(
            "/api/assignments/{id}/submissions",
            SIGNED_IN,
            "Hand in the multipart field 'file'. 202 once it is stored. An Idempotency-Key header makes a retry safe.",
            this::submit,
            Fields.FILE,
            "student",
            "quick"),
        Route.get(
            "/api/assignments/{id}/submissions",
            SIGNED_IN,
            "One's own attempts; for the instructor, everyone's.",
            x -> x.json(200, AttemptRow.of(x, x.policy().id(), x.course.times()::iso))),
        Route.get(
            "/api/submissions/{id}",
            SIGNED_IN,
            "The status and, once it is done, the report. 'final' is false until the stages that count have run.",
            x -> x.json(200, x.course.database().read(() -> status(x)))));
  }

  private void submit(Exchange x) {
    long received = x.course.clock().millis();
    String assignment = x.policy().id();
    boolean staff = x.caller().isStaff();
    if (!staff && x.fields().text("student").isPresent()) {
      throw Refusal.forbidden("only an instructor may name the student");
    }
    String student = staff ? x.fields().name("student") : null;
    String key = x.context.header("Idempotency-Key");
    if (key != null && key.length() > 200) {
      throw Refusal.invalid("an Idempotency-Key has at most 200 characters");
    }
    var arrival =
        new Arrival(
            assignment,
            x.caller(),
            x.fields().requiredFile(),
            x.fields().flag("quick"),
            key,
            received);
    Attempt attempt = uploads.take(x.course, arrival, student);
    jobs.addSoon(attempt);
    x.answer(202, Map.of("id", attempt.id()), "/submissions/" + attempt.id());
  }

  private static Map<String, Object> status(Exchange x) {
    Attempt attempt = x.attempt();
    Map<String, Object> body = new LinkedHashMap<>();
    body.put("id", attempt.id());
    body.put("status", attempt.shownStatus());
    body.put("final", attempt.isFinal());
    x.report(attempt).ifPresent(report -> body.put("report", report));
    return body;
  }
}
