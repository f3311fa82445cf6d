package lockmark.service.web;

import static lockmark.service.web.Route.Access.SIGNED_IN;

import java.io.IOException;
import java.nio.file.Files;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lockmark.assignment.Assignment;
import lockmark.handout.HandoutText;
import lockmark.intake.Intake;
import lockmark.intake.Rejection;
import lockmark.intake.SourceFile;
import lockmark.pages.ClassPage;
import lockmark.pages.ClassRow;
import lockmark.pages.ReportPage;
import lockmark.pipeline.Graded;
import lockmark.report.Report;
import lockmark.service.course.Assignments;
import lockmark.service.course.Course;
import lockmark.service.course.Gradebook;
import lockmark.service.course.Scoring;
import lockmark.service.course.Times;
import lockmark.service.store.Attempt;
import lockmark.service.store.Policy;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/** The pages. Their forms post to the same routes that programs use. */
final class PageRoutes {
  private static final List<Extension> TABLES = List.of(TablesExtension.create());

  private PageRoutes() {}

  static List<Route> routes() {
    return List.of(
        Route.get(
            "/",
            SIGNED_IN,
            "The assignments; for the instructor also students, queue and runners.",
            PageRoutes::home),
        Route.get(
            "/assignments/{id}",
            SIGNED_IN,
            "Handout, upload and attempts; for the instructor, the class.",
            x -> {
              if (x.caller().isStaff()) {
                marking(x);
              } else {
                assignment(x);
              }
            }),
        Route.get(
            "/submissions/{id}",
            SIGNED_IN,
            "The live status, and then the report.",
            PageRoutes::submission));
  }

  private static void home(Exchange x) {
    Course course = x.course;
    List<Assignments.Summary> published =
        course.policies().published().stream().map(course.assignments()::summary).toList();
    if (!x.caller().isStaff()) {
      x.page("Lockmark", "home", Map.of("published", published));
      return;
    }
    x.page(
        "Lockmark",
        "course",
        Map.of(
            "published", published,
            "timeZone", course.settings().timeZone().map(ZoneId::getId).orElse(""),
            "students", course.members().students(),
            "diskFull", course.database().disk().isFull(),
            "counts", StatusRoutes.counts(course),
            "runners", StatusRoutes.runners(course)));
  }

  private static void assignment(Exchange x) throws IOException {
    Policy policy = x.policy();
    Times times = x.course.times();
    Assignments.Summary summary = x.course.assignments().summary(policy);
    Long deadline =
        new Scoring(policy, times)
            .deadline(x.course.extensions().of(policy.id(), x.caller()).orElse(null));
    x.page(
        summary.title(),
        "assignment",
        Map.of(
            "policy",
            policy,
            "deadline",
            deadline == null ? "none" : times.words(deadline),
            "extended",
            deadline != null && !deadline.equals(policy.deadline()),
            "handout",
            summary.problem() == null ? html(x.course.assignments().load(policy)) : "",
            "attempts",
            AttemptRow.of(x, policy.id(), times::words)));
  }

  private static String html(Assignment assignment) throws IOException {
    String markdown =
        Files.exists(assignment.handout()) ? HandoutText.of(assignment).forStudents() : "";
    return HtmlRenderer.builder()
        .extensions(TABLES)
        .escapeHtml(true)
        .sanitizeUrls(true)
        .build()
        .render(Parser.builder().extensions(TABLES).build().parse(markdown));
  }

  private static void marking(Exchange x) {
    Policy policy = x.policy();
    Times times = x.course.times();
    Gradebook gradebook = Gradebook.of(x.course, policy.id(), false);
    String title = gradebook.assignment().title();
    List<ClassRow> rows = gradebook.rows().stream().map(row -> classRow(x.course, row)).toList();
    x.page(
        title,
        "marking",
        Map.of(
            "policy", policy,
            "deadline", policy.deadline() == null ? "none" : times.words(policy.deadline()),
            "gradebook", gradebook,
            "dashboard", ClassPage.body(title, rows, List.of()),
            "extensions", ExtensionRow.of(policy, gradebook, times::words),
            "overrides", OverrideRow.of(gradebook),
            "attempts", AttemptRow.of(x, policy.id(), times::words)));
  }

  private static ClassRow classRow(Course course, Gradebook.Row row) {
    Optional<Attempt> counted = Optional.ofNullable(row.standing().counted());
    Optional<Report> report = counted.flatMap(course.submissions()::report);
    return new ClassRow(
        row.student().key(),
        row.student().name(),
        row.standing().daysLate() > 0,
        counted.map(attempt -> "/submissions/" + attempt.id()).orElse(null),
        row.score() == null || row.isSafeToExport() ? row.verdict() : row.state().toString(),
        row.score(),
        row.maxScore(),
        row.standing().override() == null ? null : row.comment(),
        report.map(Report::findings).orElse(List.of()),
        report.map(ClassRow::failedExtra).orElse(null),
        row.note());
  }

  private static void submission(Exchange x) {
    Attempt attempt = x.attempt();
    String student = x.course.members().current(attempt.student()).describe();
    String report =
        x.report(attempt)
            .map(done -> ReportPage.body(student, new Graded(done, sourcesOf(x.course, attempt))))
            .orElse("");
    x.page(
        student,
        "submission",
        Map.of(
            "attempt",
            attempt,
            "received",
            x.course.times().words(attempt.received()),
            "report",
            report));
  }

  private static List<SourceFile> sourcesOf(Course course, Attempt attempt) {
    try {
      return Intake.read(List.of(course.submissions().file(attempt)));
    } catch (Rejection e) {
      return List.of(); // the report says why there are none
    }
  }
}
