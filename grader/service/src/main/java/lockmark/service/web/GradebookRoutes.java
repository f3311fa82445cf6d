package lockmark.service.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static lockmark.service.web.Route.Access.INSTRUCTOR;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import lockmark.gradebook.CanvasColumn;
import lockmark.gradebook.Gradebooks;
import lockmark.gradebook.MoodleImport;
import lockmark.gradebook.Worksheet;
import lockmark.intake.Upload;
import lockmark.service.course.Course;
import lockmark.service.course.Gradebook;
import lockmark.service.course.LmsExport;
import lockmark.service.course.Refusal;
import lockmark.service.store.Attempt;
import org.jspecify.annotations.Nullable;

/** An assignment's grades, as files. */
final class GradebookRoutes {
  private static final Duration LONGEST_WAIT = Duration.ofSeconds(20);
  private static final Duration POLL = Duration.ofMillis(200);

  /** One student's grade for a program. */
  record Row(
      String student,
      String name,
      boolean dropped,
      String verdict,
      @Nullable Double score,
      double maxScore,
      Gradebook.State state,
      String note,
      @Nullable String submission,
      long daysLate,
      boolean overridden,
      String comment) {

    static Row of(Gradebook.Row row) {
      Attempt counted = row.standing().counted();
      return new Row(
          row.student().key(),
          row.student().name(),
          row.student().dropped(),
          row.verdict(),
          row.score(),
          row.maxScore(),
          row.state(),
          row.note(),
          counted == null ? null : counted.id(),
          row.standing().daysLate(),
          row.standing().override() != null,
          row.comment());
    }
  }

  private GradebookRoutes() {}

  static List<Route> routes() {
    return List.of(
        Route.get(
            "/api/assignments/{id}/gradebook",
            INSTRUCTOR,
            "The grades as CSV or JSON; format=canvas or moodle gives an import.",
            GradebookRoutes::download,
            "format",
            "column",
            "points",
            "dropped"),
        Route.post(
            "/api/assignments/{id}/gradebook",
            INSTRUCTOR,
            "Fill in Moodle's grading worksheet, sent as 'file'. Nothing is stored.",
            GradebookRoutes::fillWorksheet,
            Fields.FILE,
            "force"));
  }

  private static void download(Exchange x) {
    String id = x.policy().id();
    String format =
        x.fields()
            .choice("format", "csv", "json", "canvas", "moodle", "moodle-feedback")
            .orElse("csv");
    boolean dropped = x.fields().flag("dropped");
    if (format.equals("json")) {
      x.json(200, Gradebook.of(x.course, id, dropped).rows().stream().map(Row::of).toList());
      return;
    }
    awaitFinalReports(x.course, id);
    if (format.equals("csv")) {
      List<Gradebook.Row> rows = Gradebook.of(x.course, id, dropped).rows();
      send(x, "grades", Gradebooks.grades(rows.stream().map(Gradebook.Row::annotated).toList()));
      return;
    }
    LmsExport export = export(x, id, dropped);
    send(
        x,
        format,
        switch (format) {
          case "canvas" -> canvasColumn(x, export.title()).fill(export.grades());
          case "moodle" -> MoodleImport.grades(export.grades(), x.course.clock().instant());
          default ->
              MoodleImport.feedback(export.grades(), x.course.clock().instant())
                  .orElseThrow(() -> Refusal.notFound("no Moodle participant has a comment"));
        });
  }

  private static LmsExport export(Exchange x, String assignment, boolean withDropped) {
    var export = LmsExport.of(x.course, assignment, withDropped);
    x.context.header("Lockmark-Left-Out", Integer.toString(export.leftOut()));
    return export;
  }

  /** A download has no place for warnings, so they stop it until the caller has seen them. */
  private static void fillWorksheet(Exchange x) {
    String id = x.policy().id();
    Upload file = x.fields().requiredFile();
    boolean force = x.fields().flag("force");
    var worksheet = Worksheet.read(file.path(), file.bytes());
    awaitFinalReports(x.course, id);
    List<String> warnings = new ArrayList<>();
    String filled =
        worksheet.fill(export(x, id, false).grades(), x.course.clock().instant(), warnings::add);
    if (!warnings.isEmpty() && !force) {
      throw Refusal.conflict(
          String.join("; ", warnings)
              + ". To get the file even so, send the worksheet again with 'force'");
    }
    send(x, "moodle", filled);
  }

  private static CanvasColumn canvasColumn(Exchange x, String title) {
    return new CanvasColumn(
        CanvasColumn.find(x.fields().text("column").orElse(null), title, null).heading(),
        x.fields().number("points", 1e6).filter(points -> points > 0).orElse(null));
  }

  /**
   * A script that has seen a quick report as done expects to find the grade that counts, and the
   * stages that follow take only seconds.
   */
  private static void awaitFinalReports(Course course, String assignment) {
    long end = System.nanoTime() + LONGEST_WAIT.toNanos();
    try {
      while (course.submissions().provisional(assignment) > 0
          && !StatusRoutes.runners(course).isEmpty()
          && System.nanoTime() - end < 0) {
        Thread.sleep(POLL.toMillis());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private static void send(Exchange x, String name, String csv) {
    x.context
        .contentType("text/csv; charset=utf-8")
        .header("Content-Disposition", "attachment; filename=" + name + ".csv")
        .result(csv.getBytes(UTF_8));
  }
}
