package lockmark.service.site;

import static lockmark.service.http.FormField.needed;
import static lockmark.service.http.Route.Access.SIGNED_IN;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import lockmark.intake.SourceFile;
import lockmark.pages.ReportPage;
import lockmark.pipeline.Graded;
import lockmark.report.Report;
import lockmark.service.course.Course;
import lockmark.service.course.Disclosure;
import lockmark.service.course.Gradebook;
import lockmark.service.course.Marking;
import lockmark.service.course.OwnGrade;
import lockmark.service.http.Exchange;
import lockmark.service.http.Route;
import lockmark.service.queue.Jobs;
import lockmark.service.store.Attempt;
import lockmark.service.store.Comments;
import lockmark.service.store.Member;
import lockmark.service.store.Policy;
import lockmark.service.store.RegradeRequests;
import org.jspecify.annotations.Nullable;

/** The pages of one attempt: its report beside its source, and what changed since another. */
public record AttemptPages(Jobs jobs) {

  /** What staff see around an attempt, to mark it and go on to the next student. */
  public record Review(
      Policy policy,
      Gradebook.Row row,
      @Nullable Member previous,
      @Nullable Member next,
      List<RegradeRequests.Plea> requests,
      List<String> notChecked) {}

  public List<Route> routes() {
    return List.of(
        Route.get(
            "/submissions/{id}",
            SIGNED_IN,
            "The live status, and then the report beside the source.",
            x -> x.course.database().read(() -> attempt(x))),
        Route.get(
            "/submissions/{id}/compare",
            SIGNED_IN,
            "What differs between this attempt and another.",
            AttemptPages::compare,
            needed("with")));
  }

  private Attempt attempt(Exchange x) {
    Course course = x.course;
    Attempt attempt = x.attempt();
    Policy policy = course.policies().of(attempt.assignment());
    Member student = course.members().current(attempt.student());
    Disclosure disclosure = x.disclosure(policy.id());
    Gradebook.Row row =
        disclosure.staff()
            ? Gradebook.rowOf(course, policy, student)
            : OwnGrade.of(course, policy, student).row();
    List<AttemptLine> attempts =
        AttemptLine.of(
            course.submissions().of(policy.id(), student).stream()
                .map(disclosure::attempt)
                .toList(),
            row,
            jobs);
    List<SourceFile> sources = Marking.sources(course, attempt);
    Report report = disclosure.report(attempt).orElse(null);
    List<Comments.Comment> comments = disclosure.comments(attempt);
    Review review =
        !disclosure.staff()
            ? null
            : new Review(
                policy,
                row,
                course.members().neighbour(policy.id(), student.key(), false).orElse(null),
                course.members().neighbour(policy.id(), student.key(), true).orElse(null),
                course.requests().of(policy.id(), student),
                course.assignments().summary(policy).notChecked());
    x.page(
        student.name() + ": " + policy.id(),
        "attempt/page",
        Map.of(
            "title",
            course.assignments().summary(policy).title(),
            "student",
            student,
            "line",
            attempts.stream()
                .filter(line -> line.attempt().id().equals(attempt.id()))
                .findFirst()
                .orElseThrow(),
            "attempts",
            attempts,
            "report",
            report == null ? "" : ReportPage.body("Report", new Graded(report, sources)),
            "credit",
            disclosure.unexplainedCredit(attempt),
            "sources",
            SourceView.of(sources, report, comments),
            "comments",
            comments,
            "review",
            Optional.ofNullable(review)));
    return attempt;
  }

  private static void compare(Exchange x) {
    List<Attempt> both =
        Stream.of(x.attempt(x.fields().name("with")), x.attempt())
            .sorted(Comparator.comparingLong(Attempt::received))
            .map(attempt -> x.disclosure(attempt.assignment()).attempt(attempt))
            .toList();
    x.page(
        "Two attempts",
        "attempt/compare",
        Map.of(
            "both",
            both,
            "students",
            both.stream().map(attempt -> x.course.members().current(attempt.student())).toList(),
            "diffs",
            FileDiff.between(
                Marking.sources(x.course, both.get(0)), Marking.sources(x.course, both.get(1)))));
  }
}
