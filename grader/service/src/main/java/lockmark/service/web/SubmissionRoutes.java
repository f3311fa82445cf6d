package lockmark.service.web;

import static lockmark.service.web.Route.Access.SIGNED_IN;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lockmark.intake.Upload;
import lockmark.service.course.Course;
import lockmark.service.queue.Jobs;
import lockmark.service.store.Submissions.Attempt;

/** Handing work in, and getting its report. */
final class SubmissionRoutes {
  private final Course course;
  private final Jobs jobs;
  private final int uploadsPerMinute;

  SubmissionRoutes(Course course, Jobs jobs, int uploadsPerMinute) {
    this.course = course;
    this.jobs = jobs;
    this.uploadsPerMinute = uploadsPerMinute;
  }

  List<Route> routes() {
    return List.of(
        Route.get(
            "/api/assignments",
            SIGNED_IN,
            "The published assignments.",
            x -> x.json(200, course.policies().all())),
        Route.post(
            "/api/assignments/{id}/submissions",
            SIGNED_IN,
            "Hand in the multipart field 'file'. 202 once it is stored. An Idempotency-Key header makes a retry safe.",
            this::submit,
            "student",
            "quick"),
        Route.get(
            "/api/assignments/{id}/submissions",
            SIGNED_IN,
            "One's own attempts; for the instructor, everyone's.",
            x -> x.json(200, AttemptRow.of(x, course, x.assignment()))),
        Route.get(
            "/api/submissions/{id}",
            SIGNED_IN,
            "The status and, once it is done, the report.",
            this::status));
  }

  private void submit(Exchange x) throws IOException {
    String assignment = x.assignment().id();
    String own = x.caller().student();
    if (own != null && x.value("student").isPresent()) {
      throw new Refusal(403, "only an instructor may name the student");
    }
    String student = own != null ? own : x.name("student");
    String key = x.context.header("Idempotency-Key");
    if (key != null && key.length() > 200) {
      throw new Refusal(400, "an Idempotency-Key has at most 200 characters");
    }
    Attempt attempt =
        key == null ? null : course.submissions().withKey(assignment, student, key).orElse(null);
    if (attempt == null) {
      if (own != null
          && course.submissions().countSince(own, System.currentTimeMillis() - 60_000)
              >= uploadsPerMinute) {
        x.context.header("Retry-After", "60");
        throw new Refusal(
            429, "at most " + uploadsPerMinute + " uploads a minute are taken from one student");
      }
      Upload file = x.requiredFile();
      if (own == null) {
        course.people().mention(student);
      }
      attempt =
          course
              .submissions()
              .add(assignment, student, file, x.value("quick").orElse("").equals("true"), key);
      jobs.addSoon(attempt);
    }
    x.answer(202, Map.of("id", attempt.id()), "/submissions/" + attempt.id());
  }

  private void status(Exchange x) {
    Attempt attempt = x.attempt();
    Map<String, Object> body = new LinkedHashMap<>();
    body.put("id", attempt.id());
    body.put("status", attempt.status());
    x.report(attempt).ifPresent(report -> body.put("report", report));
    x.json(200, body);
  }
}
