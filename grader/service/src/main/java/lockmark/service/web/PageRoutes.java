package lockmark.service.web;

import static lockmark.service.web.Route.Access.ANYONE;
import static lockmark.service.web.Route.Access.SIGNED_IN;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import lockmark.assignment.Assignment;
import lockmark.gradebook.Grade;
import lockmark.intake.Decoder;
import lockmark.intake.Intake;
import lockmark.intake.Rejection;
import lockmark.intake.SourceFile;
import lockmark.pages.ClassPage;
import lockmark.pages.ClassRow;
import lockmark.pages.ReportPage;
import lockmark.pipeline.Graded;
import lockmark.report.Report;
import lockmark.service.course.Course;
import lockmark.service.store.Policies;
import lockmark.service.store.Submissions.Attempt;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/** The pages. Their forms post to the same routes that programs use. */
final class PageRoutes {
  private static final List<Extension> TABLES = List.of(TablesExtension.create());

  private final Course course;

  PageRoutes(Course course) {
    this.course = course;
  }

  List<Route> routes() {
    return List.of(
        Route.get(
            "/signin", ANYONE, "The sign-in page.", x -> x.page("Sign in", "signin", Map.of())),
        Route.post("/signin", ANYONE, "Sign a browser in.", this::signIn, "token"),
        Route.post("/signout", SIGNED_IN, "Sign it out.", x -> setCookie(x, "; Max-Age=0")),
        Route.get(
            "/",
            SIGNED_IN,
            "The assignments; for the instructor also students, queue and runners.",
            this::home),
        Route.get(
            "/assignments/{id}",
            SIGNED_IN,
            "Handout, upload and attempts; for the instructor also the class.",
            this::assignment),
        Route.get(
            "/submissions/{id}",
            SIGNED_IN,
            "The live status, and then the report.",
            this::submission));
  }

  private void signIn(Exchange x) {
    setCookie(
        x,
        x.value("token")
            .filter(token -> course.people().callerWith(token).isPresent())
            .orElseThrow(() -> new Refusal(403, "that token is not valid")));
  }

  private static void setCookie(Exchange x, String value) {
    String secure = "https".equals(x.context.header("X-Forwarded-Proto")) ? "; Secure" : "";
    x.context
        .status(303)
        .header("Location", "/")
        .header(
            "Set-Cookie",
            Exchange.COOKIE + "=" + value + "; Path=/; HttpOnly; SameSite=Lax" + secure);
  }

  private void home(Exchange x) {
    List<Assignment> published =
        course.policies().all().stream()
            .flatMap(policy -> course.shelf().find(policy.id()).stream())
            .toList();
    x.page(
        "Lockmark",
        "home",
        Map.of(
            "published",
            published,
            "instructor",
            x.caller().isInstructor(),
            "course",
            course,
            "csrf",
            x.csrf()));
  }

  private void assignment(Exchange x) throws IOException {
    Assignment assignment = x.assignment();
    Policies.Policy policy =
        course.policies().find(assignment.id()).orElse(Policies.Policy.plain(assignment.id()));
    String markdown =
        Files.exists(assignment.handout())
            ? Decoder.text(Files.readAllBytes(assignment.handout()))
            : "";
    String handout =
        HtmlRenderer.builder()
            .extensions(TABLES)
            .escapeHtml(true)
            .sanitizeUrls(true)
            .build()
            .render(Parser.builder().extensions(TABLES).build().parse(markdown));
    String deadline =
        course
            .policies()
            .deadline(policy, Objects.requireNonNullElse(x.caller().student(), ""))
            .map(time -> Instant.ofEpochMilli(time).toString())
            .orElse("none");
    String dashboard =
        x.caller().isInstructor()
            ? ClassPage.body(
                assignment.title(),
                course.standings(assignment).stream().map(this::row).toList(),
                List.of())
            : "";
    x.page(
        assignment.title(),
        "assignment",
        Map.of(
            "policy",
            policy,
            "deadline",
            deadline,
            "handout",
            handout,
            "dashboard",
            dashboard,
            "attempts",
            AttemptRow.of(x, course, assignment),
            "csrf",
            x.csrf()));
  }

  private ClassRow row(Course.Standing standing) {
    Grade grade = standing.grade();
    Optional<String> id = Optional.ofNullable(standing.counted()).map(Attempt::id);
    return new ClassRow(
        grade.student().key(),
        grade.student().name(),
        grade.late(),
        id.map("/submissions/"::concat).orElse(null),
        grade.verdict(),
        grade.score(),
        grade.maxScore(),
        grade.comment().isEmpty() ? null : grade.comment(),
        id.flatMap(course.submissions()::report).map(Report::findings).orElse(List.of()));
  }

  private void submission(Exchange x) {
    Attempt attempt = x.attempt();
    String report =
        x.report(attempt)
            .map(done -> ReportPage.body(attempt.student(), new Graded(done, sourcesOf(attempt))))
            .orElse("");
    x.page(
        attempt.student(),
        "submission",
        Map.of("assignment", attempt.assignment(), "status", attempt.status(), "report", report));
  }

  private List<SourceFile> sourcesOf(Attempt attempt) {
    try {
      return Intake.read(List.of(course.submissions().file(attempt.id())));
    } catch (Rejection e) {
      return List.of(); // the report says why there are none
    }
  }
}
