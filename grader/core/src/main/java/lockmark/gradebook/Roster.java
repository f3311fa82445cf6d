package lockmark.gradebook;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The list of those who should hand in. */
public final class Roster {
  private static final List<String> ID =
      List.of(
          "id",
          "studentid",
          "sid",
          "userid",
          "idnumber",
          "studentnumber",
          "studentno",
          "matrikelnummer",
          "sisuserid",
          "identifier");
  private static final List<String> LOGIN =
      List.of(
          "githubusername",
          "github",
          "login",
          "username",
          "sisloginid",
          "loginid",
          "netid",
          "user",
          "benutzername");
  private static final List<String> EMAIL =
      List.of("email", "emailaddress", "mail", "emailadresse");
  private static final List<String> NAME =
      List.of("fullname", "studentname", "name", "student", "nom");
  private static final List<String> FIRST =
      List.of("firstname", "givenname", "first", "forename", "vorname", "prenom", "nombre");
  private static final List<String> LAST =
      List.of("lastname", "surname", "familyname", "last", "nachname", "apellidos");

  private Roster() {}

  /** See {@link #read(String, byte[])}. */
  public static List<Student> read(Path file) {
    return read(file.toString(), Sheet.bytes(file));
  }

  /**
   * The students in the file's order. A key is the login, else the e-mail address up to its "@",
   * else the id, else the name.
   *
   * @throws SheetException if the file cannot be read as a roster
   */
  public static List<Student> read(String fileName, byte[] bytes) {
    List<String> known =
        Stream.of(ID, LOGIN, EMAIL, NAME, FIRST, LAST).flatMap(List::stream).toList();
    Sheet sheet =
        Sheet.read(
            fileName,
            bytes,
            known,
            "a roster needs a column called name, student, id, login or email");
    int idColumn = sheet.column(ID);
    int loginColumn = sheet.column(LOGIN);
    int emailColumn = sheet.column(EMAIL);
    int nameColumn = sheet.column(NAME);
    int firstColumn = sheet.column(FIRST);
    int lastColumn = sheet.column(LAST);
    Keys keys = new Keys();
    Map<String, Student> byIdentity = new HashMap<>();
    List<Student> students = new ArrayList<>();
    for (Sheet.Row row : sheet.rows()) {
      String name = name(row.cell(nameColumn), row.cell(firstColumn), row.cell(lastColumn));
      String id = row.cell(idColumn).replaceFirst("^(\\d+)[.,]0$", "$1");
      String email = row.cell(emailColumn);
      String login = first(row.cell(loginColumn), email).replaceFirst("(?<=.)@.*", "");
      String key = first(login, id, name);
      if (Sheet.label(key).isEmpty()
          || Sheet.label(row.cell(0)).equals("pointspossible")
          || Sheet.label(name).equals("pointspossible")) {
        continue;
      } else if (id.matches("\\d([.,]\\d+)?[eE]\\+\\d+")) {
        throw sheet.problem(
            row,
            "the id '"
                + id
                + "' was rounded by a spreadsheet; format the column as text and export it again");
      }
      String identity = first(id, row.cell(loginColumn), email).toLowerCase(Locale.ROOT);
      Student earlier = byIdentity.get(identity);
      if (earlier == null) {
        String given = first(id, row.cell(loginColumn), email);
        Student student =
            new Student(keys.claim(key), first(name, key), given.isEmpty() ? null : given);
        students.add(student);
        if (!identity.isEmpty()) {
          byIdentity.put(identity, student);
        }
      } else if (!earlier.name().equalsIgnoreCase(first(name, key))) {
        throw sheet.problem(
            row, "'" + identity + "' stands for both " + earlier.name() + " and " + name);
      }
    }
    if (students.isEmpty()) {
      throw sheet.problem(sheet.header(), "no student is listed below the header");
    }
    return List.copyOf(students);
  }

  /** Those of the roster who handed in nothing, under keys that none of {@code handedIn} has. */
  public static List<Student> missing(List<Student> roster, List<Student> handedIn) {
    Keys keys = new Keys();
    handedIn.forEach(student -> keys.reserve(student.key()));
    Predicate<Student> present = Matching.accountedFor(roster, handedIn);
    return roster.stream()
        .filter(present.negate())
        .map(student -> new Student(keys.claim(student.key()), student.name(), student.id()))
        .toList();
  }

  /** Beside a first name alone, a column called "name" holds the family name. */
  private static String name(String whole, String first, String last) {
    String name =
        last.isEmpty() && !whole.contains(first)
            ? first + " " + whole
            : first(whole, first + " " + last);
    return java.text.Normalizer.normalize(name, java.text.Normalizer.Form.NFC)
        .replaceAll("[\\s\\h]+", " ")
        .strip();
  }

  private static String first(String... choices) {
    return Arrays.stream(choices).filter(choice -> !choice.isEmpty()).findFirst().orElse("");
  }
}
