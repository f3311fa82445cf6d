package lockmark.service.api;

import static lockmark.service.http.FormField.choice;
import static lockmark.service.http.FormField.file;
import static lockmark.service.http.FormField.flag;
import static lockmark.service.http.FormField.number;
import static lockmark.service.http.FormField.text;
import static lockmark.service.http.Route.Access.STAFF;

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
import lockmark.service.http.Exchange;
import lockmark.service.http.Fields;
import lockmark.service.http.Route;
import lockmark.service.store.Attempt;
import org.jspecify.annotations.Nullable;

/** An assignment's grades, as files. */
public final class GradebookRoutes {
  private static final Duration LONGEST_WAIT = Duration.ofSeconds(20);
  private static final Duration POLL = Duration.ofMillis(200);

  /** One student's grade for a program. */
  record GradeRow(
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

    static GradeRow of(Gradebook.Row row) {
      Attempt counted = row.standing().counted();
      return new GradeRow(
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

  public static List<Route> routes() {
    return List.of(
        Route.get(
                "/api/assignments/{id}/gradebook",
                STAFF,
                "The grades as CSV or JSON; format=canvas or moodle gives an import.",
                GradebookRoutes::download,
                choice("format", "csv", "json", "canvas", "moodle", "moodle-feedback"),
                text("column"),
                number("points"),
                flag("dropped"))
            .givesFile("text/csv")
            .givesList(GradeRow.class),
        Route.post(
                "/api/assignments/{id}/gradebook",
                STAFF,
                "Fill in Moodle's grading worksheet, sent as 'file'. Nothing is stored.",
                GradebookRoutes::fillWorksheet,
                file().asRequired(),
                flag("force"))
            .givesFile("text/csv"));
  }

  private static void download(Exchange x) {
    String id = x.policy().id();
    String format = x.fields().choice("format").orElse("csv");
    boolean dropped = x.fields().flag("dropped");
    if (format.equals("json")) {
      x.json(200, Gradebook.of(x.course, id, dropped).rows().stream().map(GradeRow::of).toList());
      return;
    }
    awaitFinalReports(x.course, id);
    if (format.equals("csv")) {
      List<Gradebook.Row> rows = Gradebook.of(x.course, id, dropped).rows();
      x.csv("grades", Gradebooks.grades(rows.stream().map(Gradebook.Row::annotated).toList()));
      return;
    }
    LmsExport export = export(x, id, dropped);
    x.csv(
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
                  + ". To get the file even so, send the worksheet again with 'force'")
          .about(Fields.FILE);
    }
    x.csv("moodle", filled);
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
}
