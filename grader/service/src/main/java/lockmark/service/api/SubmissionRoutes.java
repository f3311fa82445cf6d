package lockmark.service.api;

import static lockmark.service.http.FormField.files;
import static lockmark.service.http.FormField.flag;
import static lockmark.service.http.FormField.text;
import static lockmark.service.http.Route.Access.SIGNED_IN;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import lockmark.intake.Upload;
import lockmark.report.Report;
import lockmark.service.course.Refusal;
import lockmark.service.course.Uploads;
import lockmark.service.http.Exchange;
import lockmark.service.http.Fields;
import lockmark.service.http.Route;
import lockmark.service.queue.Jobs;
import lockmark.service.store.Attempt;
import lockmark.service.store.Policy;
import lockmark.service.store.Submissions;
import org.jspecify.annotations.Nullable;

/** Handing work in, and getting its report. */
public record SubmissionRoutes(Uploads uploads, Jobs jobs) {
  record Receipt(String id) {}

  /**
   * How far a submission has got.
   *
   * @param place in the queue, counted from 1, while it waits there
   */
  record Progress(
      String id,
      String status,
      @JsonProperty("final") boolean isFinal,
      @Nullable Long place,
      @Nullable Report report) {}

  public List<Route> routes() {
    return List.of(
        Route.post(
                "/api/assignments/{id}/submissions",
                SIGNED_IN,
                "Hand in the multipart field 'file', once or several times. 202 once it is stored. An Idempotency-Key header makes a retry safe.",
                this::submit,
                files(),
                text("student"),
                flag("quick"))
            .withStatus(202)
            .gives(Receipt.class),
        Route.get(
                "/api/assignments/{id}/submissions",
                SIGNED_IN,
                "One's own attempts; for staff, everyone's.",
                x -> x.json(200, AttemptRow.of(x, x.policy().id(), x.course.times()::iso)))
            .givesList(AttemptRow.class),
        Route.get(
                "/api/submissions/{id}",
                SIGNED_IN,
                "The status, the 'place' in the queue and, once it is done, the report. 'final' is false until the stages that count have run.",
                x -> x.json(200, x.course.database().read(() -> progress(x))))
            .gives(Progress.class));
  }

  private void submit(Exchange x) throws IOException {
    long received = x.course.clock().millis();
    Policy policy = x.openedPolicy();
    if (!x.caller().isInstructor()
        && (x.caller().isStaff() || x.fields().text("student").isPresent())) {
      throw Refusal.forbidden("only an instructor may name the student, and hand in for them");
    }
    String student = x.caller().isInstructor() ? x.fields().name("student") : null;
    String key = x.context.header("Idempotency-Key");
    if (key != null && key.length() > 200) {
      throw Refusal.invalid("an Idempotency-Key has at most 200 characters");
    }
    var arrival =
        new Submissions.Arrival(
            policy.id(),
            x.caller(),
            asOne(x.fields().requiredFiles()),
            x.fields().flag("quick"),
            key,
            received);
    Attempt attempt = uploads.take(x.course, policy, arrival, student);
    jobs.addSoon(attempt);
    x.answer(202, new Receipt(attempt.id()), "/submissions/" + attempt.id());
  }

  /** The same files give the same bytes, so that a double click is still known for one. */
  private static Upload asOne(List<Upload> files) throws IOException {
    if (files.size() == 1) {
      return files.get(0);
    }
    var bytes = new ByteArrayOutputStream();
    Set<String> names = new HashSet<>();
    try (var zip = new ZipOutputStream(bytes)) {
      for (Upload file : files) {
        if (file.path().isEmpty() || !names.add(file.path())) {
          throw Refusal.invalid(
                  "each file needs a name of its own, and '"
                      + file.path()
                      + "' is none; put their folders in a zip")
              .about(Fields.FILE);
        }
        var entry = new ZipEntry(file.path());
        entry.setTime(0);
        zip.putNextEntry(entry);
        zip.write(file.bytes());
      }
    }
    return new Upload("submission.zip", bytes.toByteArray());
  }

  private Progress progress(Exchange x) {
    Attempt attempt = x.attempt();
    return new Progress(
        attempt.id(),
        attempt.shownStatus(),
        attempt.isFinal(),
        jobs.placeOf(attempt).orElse(null),
        attempt.isAnswered()
            ? x.disclosure(attempt.assignment()).report(attempt).orElse(null)
            : null);
  }
}
