package lockmark.gradebook;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a roster from a CSV file or an .xlsx workbook. */
public final class RosterReader {
  private static final List<String> PLATFORM_ID = Sheet.labels("id userid canvasuserid");
  static final List<String> SIS_ID =
      Sheet.labels(
          """
          studentid sid idnumber studentnumber studentno studentnr matrikelnummer matrikelnr matnr
          sisuserid sisid orgdefinedid emplid uin idnummer studentnummer numeroetudiant matricule
          matricula matricola nralbumu numeralbumu nrindeksu ogrencino ogrencinumarasi
          """);
  private static final List<String> PARTICIPANT = List.of("identifier");
  static final List<String> LOGIN =
      Sheet.labels(
          """
          githubusername github login username sisloginid loginid netid user benutzername
          anmeldename kullaniciadi
          """);
  private static final List<String> EMAIL =
      Sheet.labels(
          """
          email emailaddress mail emailadresse studentemail adressedecourriel courriel correo
          correoelectronico direcciondecorreo adresemail eposta epostaadresi
          """);
  private static final List<String> NAME =
      Sheet.labels(
          "fullname studentname vollstandigername name student nom adsoyad adisoyadi imieinazwisko");
  private static final List<String> FIRST =
      Sheet.labels("firstname givenname first forename vorname prenom nombre imie ad adi");
  private static final List<String> LAST =
      Sheet.labels("lastname surname familyname last nachname apellidos nazwisko soyad soyadi");
  static final List<String> KNOWN =
      Stream.of(PLATFORM_ID, SIS_ID, PARTICIPANT, LOGIN, EMAIL, NAME, FIRST, LAST)
          .flatMap(List::stream)
          .toList();
  static final String EXPECTED = "a roster needs a column called name, student, id, login or email";

  private static final Pattern ADDRESS =
      Pattern.compile("(?<![^\\s<>,;:])[^\\s<>,;:@]++@[^\\s<>,;:@]++");
  private static final Pattern NOTHING =
      Pattern.compile("(?i)[-–—?.]*|#?n/a|none|null|nan|unknown|tbd|tba");

  private final Sheet sheet;
  private final int platformId;
  private final int sisId;
  private final int participant;
  private final int login;
  private final int email;
  private final int name;
  private final int first;
  private final int last;

  private final List<Roster.Row> students = new ArrayList<>();

  /** For each id, login, address and name, the places in {@code students} that have it. */
  private final Map<String, List<Integer>> places = new HashMap<>();

  private RosterReader(Sheet sheet) {
    this.sheet = sheet;
    platformId = sheet.column(PLATFORM_ID);
    sisId = sheet.column(SIS_ID);
    participant = sheet.column(PARTICIPANT);
    login = sheet.column(LOGIN);
    email = sheet.column(EMAIL);
    name = sheet.column(NAME);
    first = sheet.column(FIRST);
    last = sheet.column(LAST);
  }

  /** See {@link #read(String, byte[])}. */
  public static Roster read(Path file) {
    return read(file.toString(), Sheet.bytes(file));
  }

  /**
   * A person who is listed twice, as for two sections, is one student.
   *
   * @throws SheetException if the file is no roster, or two of its rows contradict each other
   */
  public static Roster read(String fileName, byte[] bytes) {
    return new RosterReader(Sheet.read(fileName, bytes, KNOWN, EXPECTED)).roster();
  }

  private Roster roster() {
    var others =
        new NonStudents(
            sheet,
            List.of(platformId, sisId, participant, login, email),
            List.of(name, first, last));
    List<Roster.Skipped> skipped = new ArrayList<>();
    for (Sheet.Row row : sheet.rows()) {
      if (others.isDecoration(row)) {
        continue;
      } else if (others.isFooter(row)) {
        Person words = new Person(null, null, null, String.join(" ", row.cells()).strip());
        skipped.add(new Roster.Skipped(new Roster.Row(row.line(), words), Roster.Reason.FOOTER));
        continue;
      }
      sheet.requireFit(row);
      var listed = new Roster.Row(row.line(), person(row));
      Roster.Reason reason = others.reason(row, listed.person());
      if (reason != null) {
        skipped.add(new Roster.Skipped(listed, reason));
      } else if (!listed.person().handle().isEmpty()) {
        add(listed);
      }
    }
    if (students.isEmpty()) {
      throw sheet.problem(sheet.header(), "no student is listed below the header");
    }
    // One who left a section and joined another has not left the course.
    skipped.removeIf(one -> same(one.row().person()).stream().findAny().isPresent());
    return new Roster(sheet.file(), List.copyOf(students), List.copyOf(skipped), sheet.warnings());
  }

  private Person person(Sheet.Row row) {
    String number = number(row, sisId);
    String id =
        Stream.of(number(row, platformId), number, value(row, participant))
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(null);
    return new Person(
        id,
        number,
        value(row, login),
        address(row),
        name(row.cell(name), row.cell(first), row.cell(last)));
  }

  /** Brightspace puts a "#" before each id and login, so that spreadsheets take them for text. */
  private static @Nullable String value(Sheet.Row row, int column) {
    String value = row.cell(column).replaceFirst("^[#']\\h*", "");
    return NOTHING.matcher(value).matches() ? null : value;
  }

  private @Nullable String number(Sheet.Row row, int column) {
    String id = value(row, column);
    if (id == null) {
      return null;
    } else if (id.matches("\\d([.,]\\d+)?[eE]\\+\\d+")) {
      throw sheet.problem(
          row,
          "the id '"
              + id
              + "' was rounded by a spreadsheet; format the column as text and export it again");
    }
    // A spreadsheet may have shown the number with decimals, or in groups of three digits.
    String whole = id.replaceFirst("^([\\d.,'\\h]+?)[.,]00?$", "$1");
    return whole.matches("[1-9]\\d{0,2}([,.'\\h]\\d{3}){1,5}")
        ? whole.replaceAll("\\D", "")
        : whole;
  }

  /** Also from "Jane Doe <jd@uni.edu>" and "mailto:jd@uni.edu". */
  private @Nullable String address(Sheet.Row row) {
    String cell = value(row, email);
    Matcher address = ADDRESS.matcher(cell == null ? "" : cell);
    return address.find() ? address.group() : cell;
  }

  /** Beside a first name alone, a column called "name" holds the family name. */
  private static String name(String whole, String first, String last) {
    String name =
        last.isEmpty() && !whole.contains(first)
            ? first + " " + whole
            : whole.isEmpty() ? first + " " + last : whole;
    return Normalizer.normalize(name, Normalizer.Form.NFC).replaceAll("[\\s\\h]+", " ").strip();
  }

  private void add(Roster.Row row) {
    Person person = row.person();
    List<Integer> same = same(person);
    int place = same.isEmpty() ? students.size() : same.get(0);
    if (same.isEmpty()) {
      students.add(row);
    }
    for (int other : same) {
      Roster.Row earlier = students.get(other);
      if (other != place || !agree(earlier.person(), person)) {
        throw new SheetException(sheet.file(), row.line(), contradiction(earlier, person));
      }
      students.set(place, new Roster.Row(earlier.line(), earlier.person().orElse(person)));
    }
    marks(person).forEach(mark -> places.computeIfAbsent(mark, m -> new ArrayList<>()).add(place));
  }

  /** Two with ids or logins of their own may share an address, such as a placeholder. */
  private List<Integer> same(Person person) {
    return marks(person).stream()
        .flatMap(
            mark ->
                places.getOrDefault(mark, List.of()).stream()
                    .filter(
                        place ->
                            !mark.startsWith("address ")
                                || !apart(students.get(place).person(), person)))
        .distinct()
        .sorted()
        .toList();
  }

  private static List<String> marks(Person person) {
    List<String> marks = new ArrayList<>();
    Marks.of(person.id()).forEach(mark -> marks.add("id " + mark));
    Marks.of(person.sisId()).forEach(mark -> marks.add("number " + mark));
    Marks.of(person.login()).forEach(mark -> marks.add("login " + mark));
    Marks.of(person.email()).forEach(mark -> marks.add("address " + mark));
    if (marks.isEmpty()) {
      Marks.of(person.name()).forEach(mark -> marks.add("name " + mark));
    }
    return marks;
  }

  private static boolean apart(Person a, Person b) {
    return Marks.differ(Marks.of(a.id()), Marks.of(b.id()))
        || Marks.differ(Marks.of(a.login()), Marks.of(b.login()));
  }

  private static boolean agree(Person a, Person b) {
    return !apart(a, b)
        && !marks(a).get(0).startsWith("name ")
        && !Marks.differ(Marks.of(a.email()), Marks.of(b.email()))
        && !Marks.differ(Marks.names(a.name()), Marks.names(b.name()));
  }

  private static String contradiction(Roster.Row earlier, Person person) {
    Set<String> marks = Set.copyOf(marks(earlier.person()));
    String mark = marks(person).stream().filter(marks::contains).findFirst().orElse("name ");
    return mark.startsWith("name ")
        ? person.name()
            + " is also on line "
            + earlier.line()
            + "; delete one of the rows, or add a column of ids if they are two students"
        : "'"
            + mark.substring(mark.indexOf(' ') + 1)
            + "' stands for both "
            + person.describe()
            + " and, on line "
            + earlier.line()
            + ", "
            + earlier.person().describe()
            + "; correct or delete one of the rows";
  }
}
