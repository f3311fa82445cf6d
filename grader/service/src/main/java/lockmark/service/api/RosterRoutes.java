package lockmark.service.api;

import static lockmark.service.http.FormField.file;
import static lockmark.service.http.FormField.flag;
import static lockmark.service.http.FormField.text;
import static lockmark.service.http.Route.Access.INSTRUCTOR;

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
import lockmark.service.http.Exchange;
import lockmark.service.http.Fields;
import lockmark.service.http.Route;
import org.jspecify.annotations.Nullable;

/** Importing a roster. */
public final class RosterRoutes {
  /** One student in the answer. {@code before} is there if anything about them changes. */
  record RosterLine(
      @JsonUnwrapped StudentDetails student,
      Change change,
      @Nullable Integer line,
      @Nullable StudentDetails before) {

    static RosterLine of(RosterImport.Outcome outcome) {
      StudentDetails after = StudentDetails.of(outcome.after());
      return new RosterLine(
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
  record RosterSummary(
      boolean imported,
      List<RosterLine> added,
      List<RosterLine> changed,
      List<RosterLine> unchanged,
      List<RosterLine> notListed,
      List<String> warnings) {}

  private RosterRoutes() {}

  public static List<Route> routes() {
    return List.of(
        Route.post(
                "/api/roster",
                INSTRUCTOR,
                "Import the roster in the multipart field 'file', all of it or nothing. With 'preview', only say what that would do.",
                RosterRoutes::importRoster,
                file(),
                flag("preview"),
                flag("summary"),
                flag("dropUnlisted"),
                text("previewed"))
            .givesList(RosterLine.class)
            .gives(RosterSummary.class));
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
          new RosterSummary(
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

  private static List<RosterLine> rows(List<RosterImport.Outcome> outcomes) {
    return outcomes.stream().map(RosterLine::of).toList();
  }
}
