package lockmark.service.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static lockmark.service.http.FormField.needed;
import static lockmark.service.http.FormField.text;
import static lockmark.service.http.Route.Access.INSTRUCTOR;
import static lockmark.service.http.Route.Access.STAFF;

import java.net.URLEncoder;
import java.util.List;
import lockmark.gradebook.Person;
import lockmark.service.course.Enrolment;
import lockmark.service.course.Merge;
import lockmark.service.course.StudentDetails;
import lockmark.service.http.Exchange;
import lockmark.service.http.Fields;
import lockmark.service.http.Route;
import lockmark.service.store.Member;
import org.jspecify.annotations.Nullable;

/** Single students. */
public final class StudentRoutes {
  private StudentRoutes() {}

  public static List<Route> routes() {
    return List.of(
        Route.get(
                "/api/students",
                STAFF,
                "The students, with those who were dropped.",
                x ->
                    x.json(
                        200,
                        x.course.members().students().stream().map(StudentDetails::of).toList()))
            .givesList(StudentDetails.class),
        Route.post(
                "/api/students",
                INSTRUCTOR,
                "Correct a student's details. A blank field clears one.",
                StudentRoutes::correct,
                needed("student"),
                text("name"),
                text("id"),
                text("sisId"),
                text("login"),
                text("email"))
            .gives(StudentDetails.class),
        Route.post(
                "/api/students/drop",
                INSTRUCTOR,
                "Take a student off the roster. Their work is kept.",
                x -> done(x, enrolment(x).setDropped(x.fields().name("student"), true)),
                needed("student"))
            .gives(StudentDetails.class),
        Route.post(
                "/api/students/restore",
                INSTRUCTOR,
                "Put a dropped student back.",
                x -> done(x, enrolment(x).setDropped(x.fields().name("student"), false)),
                needed("student"))
            .gives(StudentDetails.class),
        Route.post(
                "/api/students/merge",
                INSTRUCTOR,
                "Give all that one student has to another, who is the same person.",
                x ->
                    done(
                        x,
                        new Merge(x.course, x.caller())
                            .run(x.fields().name("student"), x.fields().name("into"))),
                needed("student"),
                needed("into"))
            .gives(StudentDetails.class));
  }

  private static Enrolment enrolment(Exchange x) {
    return new Enrolment(x.course, x.caller());
  }

  private static void done(Exchange x, Member student) {
    x.answer(
        200, StudentDetails.of(student), "/student?key=" + URLEncoder.encode(student.key(), UTF_8));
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
}
