package lockmark.gradebook;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import lockmark.text.Suggestions;
import org.jspecify.annotations.Nullable;

/**
 * The column of Canvas's gradebook that the grades go to.
 *
 * @param heading an assignment's exact title, or "Title (id)"; Canvas offers to create any other
 * @param points the assignment's maximum in Canvas, to which scores are scaled; null for no scaling
 */
public record CanvasColumn(String heading, @Nullable Double points) {

  /**
   * Finds the column, with its maximum, if the roster is an export of Canvas's gradebook.
   *
   * @param wanted a title, an id or a whole heading; null for the assignment's title
   * @throws SheetException if the export has no column that was asked for, or several
   */
  public static CanvasColumn find(@Nullable String wanted, String title, @Nullable Path roster) {
    String name = requireNonNullElse(wanted, title).strip();
    var unchecked =
        new CanvasColumn(
            name.matches("\\d+") && wanted != null ? title + " (" + name + ")" : name, null);
    if (roster == null) {
      return unchecked;
    }
    Sheet sheet =
        Sheet.read(
            roster.toString(), Sheet.bytes(roster), RosterReader.KNOWN, RosterReader.EXPECTED);
    Sheet.Row maxima =
        sheet.rows().stream()
            .filter(row -> Sheet.label(row.cell(0)).equals("pointspossible"))
            .findFirst()
            .orElse(null);
    List<String> headings = sheet.header().cells();
    List<Integer> found =
        IntStream.range(0, headings.size())
            .filter(i -> names(name, headings.get(i)))
            .boxed()
            .toList();
    if (maxima == null || (wanted == null && found.isEmpty())) {
      return unchecked;
    } else if (found.size() != 1) {
      throw sheet.problem(
          sheet.header(),
          found.isEmpty()
              ? "Canvas has no column '" + name + "'" + Suggestions.didYouMean(name, headings)
              : "several columns are called '"
                  + name
                  + "'; name one by its id, with --canvas-column");
    }
    int column = found.get(0);
    double most = maxima.cell(column).isEmpty() ? 0 : sheet.points(maxima, column);
    return new CanvasColumn(headings.get(column), most > 0 ? most : null);
  }

  private static boolean names(String name, String heading) {
    return heading.matches("(?s).* \\(\\d+\\)")
        && (heading.equalsIgnoreCase(name)
            || heading.endsWith(" (" + name + ")")
            || heading.substring(0, heading.lastIndexOf(" (")).equalsIgnoreCase(name));
  }

  /**
   * The file to import. It has no "Points Possible" row, which would overwrite the assignment's
   * maximum. Those without a grade are left out, since an empty cell would erase what Canvas has.
   * So is one who has only a name that others share, since Canvas would take the first of them.
   */
  public String fill(List<Grade> grades) {
    Map<String, Integer> namesakes = new HashMap<>();
    grades.forEach(grade -> namesakes.merge(Sheet.label(grade.student().name()), 1, Integer::sum));
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Student", "ID", "SIS User ID", "SIS Login ID", "Section", heading));
    for (Grade grade : grades) {
      List<String> ids = ids(grade.student());
      Double score = Gradebooks.score(grade);
      boolean known =
          ids.stream().anyMatch(id -> !id.isEmpty())
              || namesakes.getOrDefault(Sheet.label(grade.student().name()), 0) == 1;
      if (score != null && known) {
        // Canvas takes any row that starts with these words for the maximum.
        String name = grade.student().name().replace("Points Possible", "points possible");
        double scaled =
            points == null || grade.maxScore() <= 0 ? score : score * points / grade.maxScore();
        rows.add(List.of(name, ids.get(0), ids.get(1), ids.get(2), "", Csv.number(scaled)));
      }
    }
    return Csv.text(rows);
  }

  /** A student number under "ID" would be taken for Canvas's own number of somebody else. */
  private static List<String> ids(Student student) {
    String id = student.id() == null || HandIns.isParticipant(student.id()) ? "" : student.id();
    boolean sis = id.equals(student.sisId());
    boolean canvas = id.matches("\\d+") && !sis && !id.equals(student.login());
    String login = sis || canvas || id.isEmpty() ? requireNonNullElse(student.email(), "") : id;
    return List.of(
        canvas ? id : "",
        requireNonNullElse(student.sisId(), ""),
        requireNonNullElse(student.login(), login));
  }
}
