package lockmark.service.site;

import static lockmark.service.http.FormField.needed;
import static lockmark.service.http.FormField.text;
import static lockmark.service.http.FormField.whole;
import static lockmark.service.http.Route.Access.SIGNED_IN;
import static lockmark.service.http.Route.Access.STAFF;

import java.util.List;
import java.util.Map;
import lockmark.service.course.Course;
import lockmark.service.course.Enrolment;
import lockmark.service.course.Transcript;
import lockmark.service.http.Exchange;
import lockmark.service.http.Route;
import lockmark.service.store.Member;

/** The pages about students, and about the reader's own account. */
public final class PeoplePages {
  private PeoplePages() {}

  public static List<Route> routes() {
    return List.of(
        Route.get(
            "/students",
            STAFF,
            "The students, the roster and the sign-in links.",
            x ->
                x.page(
                    "Students",
                    "staff/students",
                    Map.of("part", StudentList.of(x, x.course.members().students()))),
            text("search"),
            whole("page")),
        Route.get(
            "/student",
            STAFF,
            "One student's grades and details.",
            PeoplePages::student,
            needed("key")),
        Route.get(
            "/account",
            SIGNED_IN,
            "One's own tokens.",
            x ->
                x.page(
                    "Your tokens",
                    "account",
                    Map.of("tokens", x.course.tokens().own(x.caller())))));
  }

  static List<Member> enrolled(Course course) {
    return course.members().students().stream().filter(student -> !student.dropped()).toList();
  }

  private static void student(Exchange x) {
    Member student = new Enrolment(x.course, x.caller()).find(x.fields().name("key"));
    x.page(
        student.name(),
        "staff/student",
        Map.of(
            "transcript",
            Transcript.of(x.course, List.of(student)).get(0),
            "others",
            enrolled(x.course).stream().filter(other -> !other.equals(student)).toList()));
  }
}
