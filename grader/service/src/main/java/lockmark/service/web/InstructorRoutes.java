package lockmark.service.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static lockmark.service.web.Route.Access.INSTRUCTOR;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lockmark.assignment.Assignment;
import lockmark.assignment.Catalog;
import lockmark.gradebook.Adjustment;
import lockmark.gradebook.Grade;
import lockmark.gradebook.Gradebooks;
import lockmark.gradebook.Roster;
import lockmark.gradebook.Student;
import lockmark.intake.Upload;
import lockmark.service.course.Course;
import lockmark.service.store.Policies;
import lockmark.service.store.Runners;
import lockmark.text.Suggestions;

/** Running the course. */
final class InstructorRoutes {
  private final Course course;

  InstructorRoutes(Course course) {
    this.course = course;
  }

  List<Route> routes() {
    return List.of(
        Route.post(
            "/api/roster",
            INSTRUCTOR,
            "Import the CSV in the multipart field 'file'.",
            this::roster),
        Route.post(
            "/api/tokens",
            INSTRUCTOR,
            "Issue a token for a student. It is shown only this once.",
            this::issue,
            "student"),
        Route.post(
            "/api/tokens/revoke",
            INSTRUCTOR,
            "Revoke all of a student's tokens.",
            x -> x.answer(200, Map.of("revoked", course.people().revoke(x.name("student"))), "/"),
            "student"),
        Route.post(
            "/api/assignments",
            INSTRUCTOR,
            "Publish a catalog assignment, or one's own as an archive in 'file'; or change its policy.",
            this::publish,
            "id",
            "deadline",
            "penaltyPerDay",
            "penaltyCap",
            "attempt"),
        Route.post(
            "/api/assignments/{id}/extensions",
            INSTRUCTOR,
            "Give a student a deadline of their own; without one, take it away.",
            this::extend,
            "student",
            "deadline"),
        Route.post(
            "/api/assignments/{id}/overrides",
            INSTRUCTOR,
            "Set a student's score; without one, take the override away.",
            this::override,
            "student",
            "score",
            "comment"),
        Route.post(
            "/api/assignments/{id}/regrade",
            INSTRUCTOR,
            "Grade every submission again, behind new work.",
            x -> done(x, Map.of("queued", course.submissions().reopen(x.assignment().id())))),
        Route.get(
            "/api/assignments/{id}/gradebook",
            INSTRUCTOR,
            "The grades as CSV; format=canvas or moodle gives an import.",
            this::gradebook),
        Route.get(
            "/api/queue",
            INSTRUCTOR,
            "Submissions by status, and the runners.",
            x ->
                x.json(
                    200,
                    Map.of(
                        "submissions",
                        course.submissions().countsByStatus(),
                        "runners",
                        course.runners().alive()))),
        Route.get("/metrics", INSTRUCTOR, "The same for Prometheus.", this::metrics));
  }

  private static void done(Exchange x, Object body) {
    x.answer(200, body, "/assignments/" + x.assignment().id());
  }

  private void roster(Exchange x) throws IOException {
    Upload file = x.requiredFile();
    List<Student> students = Roster.read(file.path(), file.bytes());
    students.forEach(course.people()::enrol);
    x.answer(200, students, "/");
  }

  private void issue(Exchange x) {
    Map<String, Object> issued =
        Map.of("student", x.name("student"), "token", course.people().issue(x.name("student")));
    if (x.isBrowser()) {
      x.page("A new token", "token", issued);
    } else {
      x.json(200, issued);
    }
  }

  private void publish(Exchange x) throws IOException {
    String id = x.name("id");
    String attempt = x.value("attempt").orElse("");
    if (!id.matches("[A-Za-z0-9][\\w.-]{0,63}") || !attempt.matches("last|best|")) {
      throw new Refusal(
          400, "an id has only letters, digits, dots and hyphens, and attempt is last or best");
    }
    Policies.Policy old = course.policies().find(id).orElse(Policies.Policy.plain(id));
    var policy =
        new Policies.Policy(
            id,
            old.revision(),
            x.value("deadline").isEmpty() ? old.deadline() : x.time("deadline").orElse(null),
            x.number("penaltyPerDay", 100).orElse(old.penaltyPerDay()),
            x.number("penaltyCap", 100).orElse(old.penaltyCap()),
            attempt.isEmpty() ? old.best() : attempt.equals("best"));
    Optional<Upload> archive = x.file();
    if (archive.isPresent()) {
      course
          .policies()
          .saveArchive(
              course.shelf().unpack(id, archive.get().bytes()).id(), archive.get().bytes());
    } else if (course.shelf().find(id).isEmpty()) {
      throw new Refusal(
          404,
          "the catalog has no assignment "
              + id
              + Suggestions.didYouMean(id, Catalog.installed().ids()));
    }
    course.policies().save(policy);
    x.answer(200, course.policies().find(id).orElseThrow(), "/assignments/" + id);
  }

  private String student(Exchange x) {
    String student = x.name("student");
    if (course.people().students().stream().noneMatch(member -> member.student().equals(student))) {
      throw new Refusal(404, "there is no student " + student);
    }
    return student;
  }

  private void extend(Exchange x) {
    course.policies().extend(x.assignment().id(), student(x), x.time("deadline").orElse(null));
    done(x, Map.of("student", x.name("student")));
  }

  private void override(Exchange x) {
    course
        .policies()
        .override(
            x.assignment().id(),
            student(x),
            x.number("score", 1e6)
                .map(score -> new Adjustment(score, x.value("comment").orElse("")))
                .orElse(null));
    done(x, Map.of("student", x.name("student")));
  }

  private void gradebook(Exchange x) {
    Assignment assignment = x.assignment();
    List<Grade> grades = course.standings(assignment).stream().map(Course.Standing::grade).toList();
    String csv =
        switch (x.value("format").orElse("")) {
          case "" -> Gradebooks.grades(grades);
          case "canvas" -> Gradebooks.canvas(assignment.title(), grades);
          case "moodle" -> Gradebooks.moodle(grades, null);
          default -> throw new Refusal(400, "format is canvas or moodle");
        };
    x.context
        .contentType("text/csv; charset=utf-8")
        .header("Content-Disposition", "attachment; filename=grades.csv")
        .result(csv.getBytes(UTF_8));
  }

  private void metrics(Exchange x) {
    var text = new StringBuilder("# TYPE lockmark_submissions gauge\n");
    course
        .submissions()
        .countsByStatus()
        .forEach(
            (status, count) ->
                text.append("lockmark_submissions{status=\"" + status + "\"} " + count + "\n"));
    List<Runners.Seen> runners = course.runners().alive();
    text.append("# TYPE lockmark_runners gauge\nlockmark_runners " + runners.size() + "\n");
    text.append(
        "# TYPE lockmark_runner_cores gauge\nlockmark_runner_cores "
            + runners.stream().mapToInt(Runners.Seen::cores).sum()
            + "\n");
    x.context.contentType("text/plain; version=0.0.4").result(text.toString());
  }
}
