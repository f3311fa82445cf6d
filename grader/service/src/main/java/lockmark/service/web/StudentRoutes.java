package lockmark.service.web;

import static lockmark.service.web.Route.Access.INSTRUCTOR;

import java.util.List;
import java.util.Map;
import lockmark.gradebook.Person;
import lockmark.service.course.Enrolment;
import lockmark.service.course.Merge;
import lockmark.service.course.StudentDetails;
import lockmark.service.store.Member;
import org.jspecify.annotations.Nullable;

/** Single students, and their tokens. */
final class StudentRoutes {
  private StudentRoutes() {}

  static List<Route> routes() {
    return List.of(
        Route.get(
            "/api/students",
            INSTRUCTOR,
            "The students, with those who were dropped.",
            x ->
                x.json(
                    200, x.course.members().students().stream().map(StudentDetails::of).toList())),
        Route.post(
            "/api/students",
            INSTRUCTOR,
            "Correct a student's details. A blank field clears one.",
            StudentRoutes::correct,
            "student",
            "name",
            "id",
            "sisId",
            "login",
            "email"),
        Route.post(
            "/api/students/drop",
            INSTRUCTOR,
            "Take a student off the roster. Their work is kept.",
            x -> done(x, enrolment(x).setDropped(x.fields().name("student"), true)),
            "student"),
        Route.post(
            "/api/students/restore",
            INSTRUCTOR,
            "Put a dropped student back.",
            x -> done(x, enrolment(x).setDropped(x.fields().name("student"), false)),
            "student"),
        Route.post(
            "/api/students/merge",
            INSTRUCTOR,
            "Give all that one student has to another, who is the same person.",
            x ->
                done(
                    x,
                    new Merge(x.course, x.caller())
                        .run(x.fields().name("student"), x.fields().name("into"))),
            "student",
            "into"),
        Route.post(
            "/api/tokens",
            INSTRUCTOR,
            "Issue a token for a student. It is shown only this once.",
            StudentRoutes::issue,
            "student"),
        Route.post(
            "/api/tokens/revoke",
            INSTRUCTOR,
            "Revoke all of a student's tokens, and end their sessions.",
            StudentRoutes::revoke,
            "student"));
  }

  private static Enrolment enrolment(Exchange x) {
    return new Enrolment(x.course, x.caller());
  }

  private static void done(Exchange x, Member student) {
    x.answer(200, StudentDetails.of(student), "/");
  }

  private static void correct(Exchange x) {
    Fields fields = x.fields();
    done(
        x,
        enrolment(x)
            .correct(
                fields.name("student"),
                old ->
                    new Person(
                        detail(fields, "id", old.id()),
                        detail(fields, "sisId", old.sisId()),
                        detail(fields, "login", old.login()),
                        detail(fields, "email", old.email()),
                        fields.text("name").orElse(old.name()))));
  }

  private static @Nullable String detail(Fields fields, String name, @Nullable String old) {
    return fields.has(name) ? fields.text(name).orElse(null) : old;
  }

  private static void issue(Exchange x) {
    Enrolment.Issued issued = enrolment(x).issueToken(x.fields().name("student"));
    if (x.isBrowser()) {
      x.page("A new token", "token", Map.of("student", issued.student(), "token", issued.token()));
    } else {
      x.json(200, issued);
    }
  }

  private static void revoke(Exchange x) {
    String student = x.fields().name("student");
    int revoked = enrolment(x).revokeTokens(student);
    List<String> warnings =
        revoked > 0 ? List.of() : List.of("no student " + student + " has a token");
    x.done(Map.of("revoked", revoked, "warnings", warnings), warnings, "/");
  }
}
