package lockmark.gradebook;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Tells which rows of a roster are not students. Losing a student is worse than listing somebody
 * too many, so a status or role that is not known here means a student.
 */
final class NonStudents {
  private static final Pattern STATUS_HEADING =
      Pattern.compile(".*status|(enroll?ment|workflow)state|enroll?ment|statut|estado|stato|durum");
  private static final Pattern LEFT =
      Pattern.compile(
          """
          (?x) [dw] | wd | dr | d[dw] | not\\ (enroll?ed|registered|active|current) | left
          | (?!not\\ )(?!.*\\bpending\\b) .*\\b ( drop(ped)? | withdr[ae]wn? | withdrawal | inactive
            | suspended | deleted | removed | cancell?ed | (un|dis|de)\\ ?(enroll?ed|registered)
            | abgemeldet | exmatrikuliert | storniert | inaktiv | gesperrt | desinscrite? | abandon
            | baja | retirad[oa] | ritirat[oa] | uitgeschreven | skreslon[ya] | pasif ) \\b.*
          """);
  private static final Set<String> LEFT_IF_YES =
      Set.copyOf(
          Sheet.labels(
              "dropped withdrawn suspended suspendedenrolment suspendedenrollment inactive"));
  private static final Set<String> LEFT_IF_NO =
      Set.copyOf(Sheet.labels("availability available active isactive enrolled registered"));
  private static final Set<String> LEFT_IF_DATED =
      Set.copyOf(Sheet.labels("dropdate datedropped droppedon withdrawaldate withdrawdate"));
  private static final Pattern ROLE_HEADING =
      Pattern.compile(".*roles?|rolename|rollen?|rol|ruolo|rola|(user|enroll?ment)?type");
  private static final Pattern STAFF =
      Pattern.compile(
          """
          (?x) .*\\b ( (teacher|ta|designer|observer|studentview)(enrollment)? | [gu]ta | gsi | instructor
            | professor | lecturer | assistant | tutor(in)? | grader | marker | reader | staff | faculty
            | admin(istrator)? | manager | coordinator | builder | guest | dozent(in)? | trainer(in)?
            | lehrende[r]? | enseignante? | profesora? | docente? | prowadzacy | egitmen | asistan ) \\b.*
          """);

  /** A row made of nothing but these words and numbers sums the list up. */
  private static final Set<String> SUMMARY =
      Set.copyOf(
          Sheet.labels(
              """
              total totals subtotal grand sum count number of no student students row rows record
              records user users participant participants enrolled enrollment enrolment registered
              listed found selected returned class average mean median page end report list roster
              file the in gesamt summe anzahl seite von studierende teilnehmer etudiants alumnos
              estudiantes totale totaal razem toplam ogrenci sayisi
              """));

  /** Made-up students are called "Student 1" and "Participant 1". */
  private static final Pattern NUMBERED = Pattern.compile("(student|user|participant)( \\d+)*");

  private static final Pattern STAMP =
      Pattern.compile(
          "(generated|printed|exported|downloaded|created|(last )?updated|report|confidential"
              + "|copyright|as of|run (on|date)|erstellt|gedruckt|exportiert)\\b.*");
  private static final Pattern PROSE =
      Pattern.compile("(?s)[*©(\\[].*|# .*|.*:(\\h.*)?|.*\\d[-/.]\\d+[-/.]\\d.*|(\\S+\\s+){8}.*");

  private final Sheet sheet;
  private final List<Integer> idColumns;
  private final List<Integer> columns;
  private final List<String> headings;

  /** Whether most rows say more about their student than one cell does. */
  private final boolean detailed;

  NonStudents(Sheet sheet, List<Integer> idColumns, List<Integer> nameColumns) {
    this.sheet = sheet;
    this.idColumns = idColumns;
    columns = Stream.concat(idColumns.stream(), nameColumns.stream()).sorted().toList();
    headings = sheet.header().cells().stream().map(Sheet::label).toList();
    detailed =
        2 * sheet.rows().stream().filter(row -> filled(row).size() > 1).count()
            >= sheet.rows().size();
  }

  /** A rule, or one of the rows that Canvas puts under the header. */
  boolean isDecoration(Sheet.Row row) {
    return filled(row).stream().allMatch(cell -> Sheet.label(cell).isEmpty())
        || Stream.concat(Stream.of(row.cell(0)), filled(row).stream())
            .anyMatch(cell -> Sheet.label(cell).equals("pointspossible"));
  }

  boolean isFooter(Sheet.Row row) {
    List<String> cells = filled(row);
    List<String> words = Marks.words(String.join(" ", cells));
    String text = String.join(" ", words);
    String first = cells.get(0);
    boolean spaced = first.matches("(?s).*\\s.*");
    if (STAMP.matcher(text).matches() && (spaced || first.endsWith(":"))) {
      return true;
    } else if (cells.stream().anyMatch(cell -> cell.matches("\\S+@\\S+"))) {
      return false;
    }
    List<String> said = words.stream().filter(word -> !word.matches("\\d+")).toList();
    if (!said.isEmpty() && SUMMARY.containsAll(said) && !NUMBERED.matcher(text).matches()) {
      // Somebody may well be called Page, or have the login "sum".
      return said.size() > 1
          || spaced
          || text.matches("(sub|grand )?totals?\\b.*|(gesamt|summe|anzahl|toplam|average)\\b.*")
          || (cells.size() <= 2
              && row.equals(sheet.rows().get(sheet.rows().size() - 1))
              && !isLikeTheOthers(row));
    } else if (first.endsWith(":") || NUMBERED.matcher(text).matches()) {
      return first.endsWith(":");
    }
    boolean inIdColumn = idColumns.stream().anyMatch(column -> row.cell(column).equals(first));
    return (cells.size() == 1 || row.width() > sheet.header().cells().size())
        && (PROSE.matcher(first).matches()
            || (detailed
                && cells.size() == 1
                && spaced
                && (inIdColumn || first.matches(".*\\d.*"))
                && !first.matches("[\\d\\h]+|.*@.*")));
  }

  /** Whether the row fills the same columns as the first one, with ids that are as long. */
  private boolean isLikeTheOthers(Sheet.Row row) {
    Sheet.Row model = sheet.rows().get(0);
    return columns.stream().allMatch(c -> row.cell(c).isEmpty() == model.cell(c).isEmpty())
        && idColumns.stream()
            .filter(c -> model.cell(c).matches("\\d+"))
            .allMatch(c -> row.cell(c).length() == model.cell(c).length());
  }

  /** Null for a student. */
  Roster.@Nullable Reason reason(Sheet.Row row, Person person) {
    if (isTestAccount(person)) {
      return Roster.Reason.STAFF;
    }
    for (int column = 0; column < headings.size(); column++) {
      String heading = headings.get(column);
      String cell = row.cell(column);
      boolean status = STATUS_HEADING.matcher(heading).matches();
      if (cell.isEmpty() || cell.length() > 200) {
        continue;
      }
      if (ROLE_HEADING.matcher(heading).matches() && isStaff(cell)) {
        return Roster.Reason.STAFF;
      } else if ((status && LEFT.matcher(words(cell)).matches())
          || (LEFT_IF_YES.contains(heading) && words(cell).matches("y|yes|true|1|x|ja|" + heading))
          || (LEFT_IF_NO.contains(heading) && words(cell).matches("n|no|false|0|nein"))
          || (LEFT_IF_DATED.contains(heading) && cell.matches(".*[1-9].*"))) {
        return Roster.Reason.DROPPED;
      }
    }
    return null;
  }

  /** One who has several roles is a student if any of them is not on the staff. */
  private static boolean isStaff(String roles) {
    return !words(roles).isEmpty()
        && Arrays.stream(roles.split("[,;|]"))
            .allMatch(role -> STAFF.matcher(words(role)).matches());
  }

  /** Canvas's "Student, Test" has a hash for a login; Blackboard's preview user is so named. */
  private static boolean isTestAccount(Person person) {
    String login = person.login() == null ? "" : person.login();
    return login.endsWith("_previewuser")
        || (person.name().equals("Student, Test") && person.sisId() == null)
        || (login.matches("\\p{XDigit}{40}") && Marks.names(person.name()).contains("teststudent"));
  }

  private static String words(String cell) {
    return String.join(" ", Marks.words(cell));
  }

  private List<String> filled(Sheet.Row row) {
    List<String> cells = new ArrayList<>(columns.stream().map(row::cell).toList());
    cells.removeIf(String::isEmpty);
    return cells;
  }
}
