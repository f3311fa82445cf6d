package lockmark.gradebook;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Moodle's offline grading worksheet, in any language. */
public final class Worksheet {
  private final Sheet sheet;
  private final WorksheetColumns columns;

  private Worksheet(Sheet sheet) {
    this.sheet = sheet;
    columns = WorksheetColumns.of(sheet);
  }

  /** Throws a {@link SheetException} if the file is no such worksheet. */
  public static Worksheet read(Path file) {
    return read(file.toString(), Sheet.bytes(file));
  }

  /** See {@link #read(Path)}. */
  public static Worksheet read(String file, byte[] bytes) {
    List<Sheet.Reading> readings;
    if (Sheet.isWorkbook(file, bytes)) {
      readings = Workbook.read(file, bytes);
    } else {
      // Decoding would change the line ends inside feedback, which Moodle takes for an edit.
      String exact = SheetText.strictly(bytes, "UTF-8");
      readings =
          CsvReader.readings(
              exact == null || exact.indexOf(0) >= 0
                  ? SheetText.of(bytes).text()
                  : exact.replaceFirst("^\ufeff+", ""),
              false);
    }
    Sheet.Reading best =
        readings.stream()
            .max(Comparator.comparingInt(reading -> headerOf(reading).width()))
            .filter(reading -> headerOf(reading).width() > 2)
            .orElseThrow(
                () ->
                    new SheetException(
                        file,
                        "it is not a grading worksheet, whose rows begin with a participant's number"));
    Sheet.Row header = headerOf(best);
    if (best.brokenAt() > 0) {
      throw new SheetException(file, best.brokenAt(), CsvReader.BROKEN);
    }
    List<Sheet.Row> rows = best.rows().subList(best.rows().indexOf(header) + 1, best.rows().size());
    var sheet = new Sheet(file, best.separator(), header, rows, List.of());
    rows.forEach(sheet::requireFit);
    return new Worksheet(sheet);
  }

  /** The row before the first participant's, or an empty one. */
  private static Sheet.Row headerOf(Sheet.Reading reading) {
    List<Sheet.Row> rows = reading.rows();
    return IntStream.range(1, rows.size())
        .filter(i -> participant(rows.get(i)) != null && rows.get(i - 1).width() > 2)
        .mapToObj(i -> rows.get(i - 1))
        .findFirst()
        .orElse(new Sheet.Row(1, List.of()));
  }

  private static @Nullable String participant(Sheet.Row row) {
    String cell = row.cell(0).strip();
    return cell.matches("\\D*+\\d+") ? Student.PARTICIPANT + cell.replaceAll("\\D", "") : null;
  }

  /**
   * The worksheet with the scores, scaled to its maximum. Moodle stores any feedback that differs
   * from its own, so what we have no comment for stays exactly as it is.
   */
  public String fill(List<Grade> grades, Instant now, Consumer<String> warn) {
    Map<String, Grade> byKey = new HashMap<>();
    grades.forEach(grade -> byKey.put(grade.student().key(), grade));
    Map<Sheet.Row, Student> found = match(grades.stream().map(Grade::student).toList());
    List<List<String>> rows = new ArrayList<>(List.of(sheet.header().cells()));
    for (Sheet.Row row : sheet.rows()) {
      List<String> cells = new ArrayList<>();
      for (int i = 0; i < sheet.header().cells().size(); i++) {
        // A student's name or online text is not imported, and must not act as a formula.
        boolean imported = columns.feedback() >= 0 && i >= columns.feedback();
        boolean formula = row.cell(i).matches("(?s)[\\s\\h]*+[=+@-].*[\\p{L}(].*|=.*");
        cells.add(formula && !imported ? "'" + row.cell(i) : row.cell(i));
      }
      Student student = found.get(row);
      Grade grade = student == null ? null : byKey.get(student.key());
      if (grade != null) {
        enter(grade, cells, now, warn);
      }
      rows.add(cells);
    }
    Set<Student> entered = new HashSet<>(found.values());
    for (Grade grade : grades) {
      if (!entered.contains(grade.student()) && !grade.verdict().equals("missing")) {
        warn.accept(
            "no row of the worksheet is surely "
                + grade.student().key()
                + "'s, so moodle.csv lacks that grade");
      }
    }
    return Csv.exactly(rows);
  }

  private void enter(Grade grade, List<String> cells, Instant now, Consumer<String> warn) {
    Double score = Gradebooks.score(grade);
    if (score == null) {
      return;
    }
    double most = WorksheetColumns.number(cells.get(columns.maximum()));
    double scaled = grade.maxScore() > 0 ? score * most / grade.maxScore() : score;
    if (scaled > most + 0.005) {
      warn.accept(
          "Moodle skips a grade over the maximum, so moodle.csv gives %s the maximum of %s"
              .formatted(grade.student().key(), Csv.number(most)));
    }
    cells.set(columns.grade(), Csv.number(Math.min(scaled, most)));
    if (columns.modified() >= 0) {
      cells.set(columns.modified(), MoodleImport.time(now));
    }
    if (columns.feedback() >= 0 && !grade.comment().isEmpty()) {
      String old = cells.get(columns.feedback());
      String comment = Csv.inert(grade.comment());
      cells.set(
          columns.feedback(),
          old.contains(comment) ? old : old.isBlank() ? comment : old + "\n" + comment);
    }
  }

  /** Refuses the worksheet of another assignment or class, before any work is done. */
  public void requireSomeOf(List<Student> students) {
    Map<Sheet.Row, Student> unused = match(students);
  }

  private Map<Sheet.Row, Student> match(List<Student> students) {
    Map<String, Student> teams = new HashMap<>();
    students.forEach(student -> teams.put(Sheet.label(student.name()), student));
    teams.remove("");
    Set<Student> single = new HashSet<>(students);
    Map<Sheet.Row, Student> found = new HashMap<>();
    Map<Roster.Row, Sheet.Row> listed = new LinkedHashMap<>();
    for (Sheet.Row row : sheet.rows()) {
      // A team's folder has the group's number, which may be some participant's as well.
      Student team = teamOf(row, teams);
      if (team != null) {
        found.put(row, team);
        single.remove(team);
      } else if (participant(row) != null) {
        listed.put(new Roster.Row(row.line(), person(row)), row);
      }
    }
    HandIns.match(List.copyOf(listed.keySet()), students.stream().filter(single::contains).toList())
        .found()
        .forEach((row, student) -> found.put(listed.get(row), student));
    if (found.isEmpty() && !students.isEmpty()) {
      throw new SheetException(
          sheet.file(), "none of the students is in it; download the worksheet of this assignment");
    }
    return found;
  }

  /** The group stands just before the grade, or before the marker who stands there. */
  private @Nullable Student teamOf(Sheet.Row row, Map<String, Student> teams) {
    for (int column = columns.grade() - 1; column >= Math.max(2, columns.grade() - 2); column--) {
      Student team = teams.get(Sheet.label(row.cell(column)));
      // Only Moodle's own download names teams; a folder may be named after a login in this row.
      if (team != null
          && HandIns.isParticipant(team.id())
          && !Sheet.label(row.cell(1)).equals(Sheet.label(team.name()))) {
        return team;
      }
    }
    return null;
  }

  /** Between the name and the status stand whichever details the site shows. */
  private Person person(Sheet.Row row) {
    String number = null;
    String login = null;
    String email = null;
    for (int column = 2; column < columns.grade(); column++) {
      String cell = row.cell(column).strip();
      String heading = Sheet.label(sheet.header().cell(column));
      if (cell.matches("\\S+@\\S+")) {
        email = cell;
      } else if (RosterReader.SIS_ID.contains(heading)) {
        number = cell;
      } else if (RosterReader.LOGIN.contains(heading)) {
        login = cell;
      }
    }
    return new Person(participant(row), number, login, email, row.cell(1).strip());
  }
}
