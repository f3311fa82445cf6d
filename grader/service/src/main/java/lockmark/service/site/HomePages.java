package lockmark.service.site;

import static lockmark.service.http.FormField.text;
import static lockmark.service.http.FormField.whole;
import static lockmark.service.http.Route.Access.SIGNED_IN;
import static lockmark.service.http.Route.Access.STAFF;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lockmark.service.api.HistoryRow;
import lockmark.service.api.StatusRoutes;
import lockmark.service.course.Assignments;
import lockmark.service.course.Course;
import lockmark.service.course.Disclosure;
import lockmark.service.course.OwnGrade;
import lockmark.service.course.Transcript;
import lockmark.service.http.Exchange;
import lockmark.service.http.Route;
import lockmark.service.store.Comments;
import lockmark.service.store.Policy;

/** The pages about the whole course: its start, its gradebook, its requests and its history. */
public final class HomePages {
  private static final int ENTRIES_ON_A_PAGE = 500;

  /** One assignment on the staff's start page. */
  public record Overview(Policy policy, Assignments.Summary assignment, long handedIn) {}

  private HomePages() {}

  public static List<Route> routes() {
    return List.of(
        Route.get(
            "/",
            SIGNED_IN,
            "What is due, and one's grades; for staff, the assignments, the queue and the runners.",
            HomePages::home),
        Route.get(
            "/gradebook",
            STAFF,
            "The course's gradebook.",
            HomePages::gradebook,
            text("search"),
            whole("page")),
        Route.get(
            "/requests",
            STAFF,
            "The requests for a regrade.",
            x ->
                x.page(
                    "Regrade requests",
                    "staff/requests",
                    Map.of("requests", x.course.requests().all()))),
        Route.get(
            "/history",
            STAFF,
            "The latest changes.",
            HomePages::history,
            text("assignment"),
            text("student")));
  }

  private static void home(Exchange x) {
    Course course = x.course;
    if (!x.caller().isStaff()) {
      studentsHome(x);
      return;
    }
    x.page(
        "Assignments",
        "staff/home",
        Map.of(
            "assignments",
                course.policies().planned().stream()
                    .map(
                        policy ->
                            new Overview(
                                policy,
                                course.assignments().summary(policy),
                                course.submissions().handedIn(policy.id())))
                    .toList(),
            "students", PeoplePages.enrolled(course).size(),
            "requests", course.requests().open(),
            "diskFull", course.database().disk().isFull(),
            "counts", StatusRoutes.counts(course),
            "runners", StatusRoutes.runners(course)));
  }

  private static void studentsHome(Exchange x) {
    List<OwnGrade> grades = OwnGrade.all(x.course, x.caller());
    Map<String, List<Comments.Comment>> comments = new HashMap<>();
    for (OwnGrade grade : grades) {
      comments.put(
          grade.policy().id(),
          Disclosure.of(x.course, x.caller(), grade.policy())
              .comments(grade.row().standing().counted()));
    }
    x.page("Assignments", "student/home", Map.of("grades", grades, "comments", comments));
  }

  private static void gradebook(Exchange x) {
    var part = StudentList.of(x, PeoplePages.enrolled(x.course));
    x.page(
        "Gradebook",
        "staff/gradebook",
        Map.of("part", part, "transcripts", Transcript.of(x.course, part.students())));
  }

  private static void history(Exchange x) {
    x.page(
        "History",
        "staff/history",
        Map.of(
            "entries", HistoryRow.latest(x, ENTRIES_ON_A_PAGE, x.course.times()::words),
            "most", ENTRIES_ON_A_PAGE,
            "policies", x.course.policies().all(),
            "students", x.course.members().students(),
            "assignment", x.fields().text("assignment").orElse(""),
            "student", x.fields().text("student").orElse("")));
  }
}
