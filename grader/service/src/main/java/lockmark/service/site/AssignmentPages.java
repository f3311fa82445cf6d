package lockmark.service.site;

import static java.nio.charset.StandardCharsets.UTF_8;
import static lockmark.service.http.FormField.text;
import static lockmark.service.http.Route.Access.INSTRUCTOR;
import static lockmark.service.http.Route.Access.SIGNED_IN;
import static lockmark.service.http.Route.Access.STAFF;

import java.io.IOException;
import java.net.URLEncoder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lockmark.pages.ClassPage;
import lockmark.service.api.ExtensionRow;
import lockmark.service.api.OverrideRow;
import lockmark.service.api.StatusRoutes;
import lockmark.service.course.Assignments;
import lockmark.service.course.Disclosure;
import lockmark.service.course.Enrolment;
import lockmark.service.course.Gradebook;
import lockmark.service.course.OwnGrade;
import lockmark.service.course.Refusal;
import lockmark.service.http.Exchange;
import lockmark.service.http.Route;
import lockmark.service.queue.Jobs;
import lockmark.service.store.Attempt;
import lockmark.service.store.Member;
import lockmark.service.store.Policy;
import lockmark.service.store.Runners;

/** The pages of one assignment. Their forms post to the same routes that programs use. */
public record AssignmentPages(Jobs jobs) {

  public List<Route> routes() {
    return List.of(
        Route.get(
            "/assignments/{id}",
            SIGNED_IN,
            "Upload, attempts and handout; for staff, the class.",
            x -> {
              if (x.caller().isStaff()) {
                forStaff(x);
              } else {
                forStudent(x);
              }
            }),
        Route.get(
            "/assignments/{id}/handout",
            STAFF,
            "The handout, as students see it.",
            x -> tab(x, "handout", Map.of("handout", Handout.of(x.course, x.policy())))),
        Route.get(
            "/assignments/{id}/export",
            STAFF,
            "Grades and sources to download.",
            x -> tab(x, "export", Map.of())),
        Route.get(
            "/assignments/{id}/settings",
            INSTRUCTOR,
            "Dates, penalties and limits.",
            x -> tab(x, "policy", Map.of())),
        Route.get(
                "/assignments/{id}/review",
                STAFF,
                "Leads to the attempt that counts, of that student or else the first.",
                AssignmentPages::review,
                text("student"))
            .withStatus(303));
  }

  private static void tab(Exchange x, String template, Map<String, Object> more) {
    Policy policy = x.policy();
    Assignments.Summary summary = x.course.assignments().summary(policy);
    Map<String, Object> parameters = new HashMap<>(more);
    parameters.put("policy", policy);
    parameters.put("assignment", summary);
    x.page(summary.title(), "assignment/" + template, parameters);
  }

  private void forStudent(Exchange x) throws IOException {
    Policy policy = x.openedPolicy();
    OwnGrade grade = OwnGrade.of(x.course, policy, x.caller());
    Disclosure disclosure = x.disclosure(policy.id());
    Attempt counted = grade.row().standing().counted();
    x.page(
        grade.assignment().title(),
        "student/assignment",
        Map.of(
            "grade", grade,
            "handout", Handout.of(x.course, policy),
            "attempts", AttemptLine.of(grade.attempts(), grade.row(), jobs),
            "comments", disclosure.comments(counted),
            "requests", x.course.requests().of(policy.id(), x.caller())));
  }

  private static void forStaff(Exchange x) {
    Policy policy = x.policy();
    Gradebook gradebook = Gradebook.of(x.course, policy.id(), false);
    List<Runners.Seen> runners = StatusRoutes.runners(x.course);
    tab(
        x,
        "overview",
        Map.of(
            "gradebook", gradebook,
            "dashboard", ClassPage.sections(ClassOverview.rows(x.course, gradebook), List.of()),
            "extensions", ExtensionRow.of(policy, gradebook, x.course.times()::words),
            "overrides", OverrideRow.of(gradebook),
            "oneCore",
                !policy.quick()
                    && !runners.isEmpty()
                    && runners.stream().allMatch(runner -> runner.cores() < 2)));
  }

  private static void review(Exchange x) {
    Policy policy = x.policy();
    Member student =
        x.fields()
            .text("student")
            .map(new Enrolment(x.course, x.caller())::find)
            .or(() -> x.course.members().neighbour(policy.id(), "", true))
            .orElseThrow(() -> Refusal.notFound("nobody has handed in yet"));
    Attempt counted = Gradebook.rowOf(x.course, policy, student).standing().counted();
    x.sendTo(
        x.course.page(
            counted == null
                ? "/student?key=" + URLEncoder.encode(student.key(), UTF_8)
                : "/submissions/" + counted.id()),
        List.of());
  }
}
