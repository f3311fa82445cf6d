package lockmark.gradebook;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Fills in Moodle's offline grading worksheet, whose headings are in the teacher's language. */
final class Worksheet {
  private static final List<String> GRADE =
      List.of(
          "grade", "bewertung", "note", "calificacion", "valutazione", "cijfer", "nota", "ocena");
  private static final List<String> MAXIMUM =
      List.of(
          "maximumgrade",
          "bestwertung",
          "notemaximale",
          "calificacionmaxima",
          "votomassimo",
          "maximumcijfer",
          "notamaxima",
          "ocenamaksymalna");
  private static final List<String> NAME =
      List.of(
          "fullname",
          "vollstandigername",
          "nomcomplet",
          "nombrecompleto",
          "nomecompleto",
          "volledigenaam");
  private static final List<String> GROUP =
      List.of("group", "gruppe", "groupe", "grupo", "gruppo", "groep", "grupa");
  private static final List<String> FEEDBACK =
      List.of(
          "feedbackcomments",
          "feedbackalskommentar",
          "feedbackparcommentaires",
          "comentariosderetroalimentacion");
  private static final String EXPECTED = "a grading worksheet needs a column called Grade";

  private Worksheet() {}

  static String fill(Path file, List<Grade> grades) {
    List<String> known =
        Stream.of(GRADE, MAXIMUM, NAME, GROUP, FEEDBACK).flatMap(List::stream).toList();
    Sheet sheet = Sheet.read(file.toString(), Sheet.bytes(file), known, EXPECTED);
    int column = sheet.column(GRADE);
    int maximum = sheet.column(MAXIMUM);
    int feedback = sheet.column(FEEDBACK);
    if (column < 0) {
      throw sheet.problem(sheet.header(), EXPECTED);
    }
    Map<Sheet.Row, Grade> found = match(sheet, grades);
    List<List<String>> rows = new ArrayList<>();
    rows.add(sheet.header().cells());
    for (Sheet.Row row : sheet.rows()) {
      List<String> cells =
          new ArrayList<>(
              IntStream.range(0, sheet.header().cells().size()).mapToObj(row::cell).toList());
      Grade grade = found.get(row);
      Double score = grade == null ? null : Gradebooks.score(grade);
      if (grade != null && score != null) {
        boolean scaled = !row.cell(maximum).isEmpty() && grade.maxScore() > 0;
        cells.set(
            column,
            Csv.number(scaled ? score * sheet.points(row, maximum) / grade.maxScore() : score));
        if (feedback >= 0 && !grade.comment().isEmpty()) {
          cells.set(feedback, grade.comment());
        }
      }
      rows.add(cells);
    }
    return Csv.text(rows);
  }

  private static Map<Sheet.Row, Grade> match(Sheet sheet, List<Grade> grades) {
    int name = sheet.column(NAME);
    int group = sheet.column(GROUP);
    Map<String, Grade> byName = new HashMap<>();
    Map<Student, Grade> byStudent = new LinkedHashMap<>();
    for (Grade grade : grades) {
      byName.put(Sheet.label(grade.student().name()), grade);
      byStudent.put(grade.student(), grade);
    }
    byName.remove("");
    Map<Sheet.Row, Grade> found = new HashMap<>();
    Map<Roster.Row, Sheet.Row> listed = new LinkedHashMap<>();
    for (Sheet.Row row : sheet.rows()) {
      // A team's folder has the group's number, which may be some participant's as well.
      Grade team = byName.get(Sheet.label(row.cell(group)));
      if (team != null) {
        found.put(row, team);
        byStudent.remove(team.student());
      } else {
        String id = Student.PARTICIPANT + row.cell(0).replaceAll("\\D", "");
        listed.put(new Roster.Row(row.line(), new Person(id, null, null, row.cell(name))), row);
      }
    }
    HandIns.match(List.copyOf(listed.keySet()), List.copyOf(byStudent.keySet()))
        .found()
        .forEach((student, other) -> found.put(listed.get(student), byStudent.get(other)));
    if (found.isEmpty() && !grades.isEmpty()) {
      throw new SheetException(
          sheet.file(), "none of the students is in it; download the worksheet of this assignment");
    }
    return found;
  }
}
