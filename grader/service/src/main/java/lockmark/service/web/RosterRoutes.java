package lockmark.service.web;

import static lockmark.service.web.Route.Access.INSTRUCTOR;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lockmark.gradebook.Roster;
import lockmark.gradebook.RosterReader;
import lockmark.intake.Upload;
import lockmark.service.course.Refusal;
import lockmark.service.course.RosterImport;
import lockmark.service.course.RosterImport.Change;
import lockmark.service.course.StudentDetails;
import org.jspecify.annotations.Nullable;

/** Importing a roster. */
final class RosterRoutes {
  /** One student in the answer. {@code before} is there if anything about them changes. */
  record Row(
      @JsonUnwrapped StudentDetails student,
      Change change,
      @Nullable Integer line,
      @Nullable StudentDetails before) {

    static Row of(RosterImport.Outcome outcome) {
      StudentDetails after = StudentDetails.of(outcome.after());
      return new Row(
          after,
          outcome.change(),
          outcome.line(),
          Optional.ofNullable(outcome.before())
              .map(StudentDetails::of)
              .filter(old -> !old.equals(after))
              .orElse(null));
    }
  }

  /** The answer in groups. */
  record Summary(
      boolean imported,
      List<Row> added,
      List<Row> changed,
      List<Row> unchanged,
      List<Row> notListed,
      List<String> warnings) {}

  private RosterRoutes() {}

  static List<Route> routes() {
    return List.of(
        Route.post(
            "/api/roster",
            INSTRUCTOR,
            "Import the roster in the multipart field 'file', all of it or nothing. With 'preview', only say what that would do.",
            RosterRoutes::importRoster,
            Fields.FILE,
            "preview",
            "summary",
            "dropUnlisted",
            "previewed"));
  }

  private static void importRoster(Exchange x) {
    Fields fields = x.fields();
    Upload file = fields.has("previewed") ? previewed(fields) : fields.requiredFile();
    boolean preview = fields.flag("preview");
    boolean summary = fields.flag("summary");
    boolean drop = fields.flag("dropUnlisted");
    Roster roster = RosterReader.read(file.path(), file.bytes());
    RosterImport result =
        preview
            ? RosterImport.preview(x.course, roster, drop)
            : RosterImport.apply(x.course, x.caller(), roster, drop);
    if (x.isBrowser()) {
      x.page(
          "Roster",
          "roster",
          Map.of(
              "result",
              result,
              "previewed",
              preview ? Base64.getEncoder().encodeToString(file.bytes()) + " " + file.path() : ""));
    } else if (preview || summary) {
      x.json(
          200,
          new Summary(
              !preview,
              rows(result.with(Change.ADDED)),
              rows(result.with(Change.CHANGED)),
              rows(result.with(Change.UNCHANGED)),
              rows(result.with(Change.NOT_LISTED)),
              result.warnings()));
    } else {
      x.json(200, rows(result.students()));
    }
  }

  /** A page cannot fill in a file field, so the preview's form carries the file as text. */
  private static Upload previewed(Fields fields) {
    String[] parts = fields.text("previewed").orElse("").split(" ", 2);
    try {
      return new Upload(
          parts.length > 1 ? parts[1] : "the roster", Base64.getDecoder().decode(parts[0]));
    } catch (IllegalArgumentException e) {
      throw Refusal.invalid("the field previewed is damaged; choose the roster again");
    }
  }

  private static List<Row> rows(List<RosterImport.Outcome> outcomes) {
    return outcomes.stream().map(Row::of).toList();
  }
}
