package lockmark.service.course;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import lockmark.gradebook.Person;
import lockmark.gradebook.Roster;
import lockmark.gradebook.Student;
import lockmark.service.store.Member;
import org.jspecify.annotations.Nullable;

/**
 * Describes stored students in a roster's terms, so that they can be matched with its rows. Of some
 * only one word is known: the id that release 1.0.0 stored, or the key under which staff first
 * named them. It is taken for an id, a login or an address according to where the roster has it.
 */
final class Accounts {
  private final Roster roster;
  private final Set<String> ids;
  private final Set<String> logins;
  private final Map<String, List<Roster.Row>> byLocalPart;

  Accounts(Roster roster) {
    this.roster = roster;
    ids = column(person -> Stream.of(person.id(), person.sisId()));
    logins = column(person -> Stream.of(person.login()));
    byLocalPart =
        roster.students().stream()
            .filter(row -> row.person().email() != null)
            .collect(
                groupingBy(
                    row -> fold(StudentKeys.localPart(String.valueOf(row.person().email())))));
  }

  private Set<String> column(Function<Person, Stream<@Nullable String>> values) {
    return roster.students().stream()
        .flatMap(row -> values.apply(row.person()))
        .filter(Objects::nonNull)
        .map(Accounts::fold)
        .collect(toSet());
  }

  Person of(Member student) {
    Person stored = student.asPerson();
    String legacy = student.legacyId();
    if (legacy != null) {
      Person placed = placed(legacy);
      // The key was made from the login, if there was one, and else from the address or the id.
      boolean maybeLogin = legacy.equalsIgnoreCase(student.key()) && !legacy.matches("\\d+");
      return stored.orElse(placed != null ? placed : maybeLogin ? login(legacy) : id(legacy));
    } else if (student.identifiers().findAny().isPresent()
        || !student.name().equals(student.key())) {
      return stored;
    }
    Person placed = placed(student.key());
    return stored.orElse(placed != null ? placed : byLocalPart(student));
  }

  /** The student with the row's details. What the row leaves out stays as it is. */
  Member updated(Member student, Person row) {
    String legacy = student.legacyId();
    Person person = row.orElse(student.asPerson());
    if (keepsId(student, row)) {
      person =
          new Person(
              student.platformId(), person.sisId(), person.login(), person.email(), person.name());
    }
    boolean explained =
        legacy == null
            || person.id() != null
            || Stream.of(person.login(), person.email()).anyMatch(legacy::equalsIgnoreCase);
    return student.withDetails(person, explained ? null : legacy);
  }

  /**
   * The LMS's id is not given up for the institution's student number, nor for Moodle's participant
   * number, which holds for one assignment only.
   */
  private static boolean keepsId(Member student, Person row) {
    String stored = student.platformId();
    String listed = row.id();
    if (stored == null || listed == null || stored.startsWith(Student.PARTICIPANT)) {
      return false;
    }
    return listed.startsWith(Student.PARTICIPANT)
        || (!stored.equals(student.sisId())
            && (listed.equals(row.sisId()) || listed.equals(student.sisId())));
  }

  private @Nullable Person placed(String word) {
    if (ids.contains(fold(word))) {
      return id(word);
    } else if (logins.contains(fold(word))) {
      return login(word);
    }
    return word.contains("@") ? new Person(null, null, word, "") : null;
  }

  /** The one address on the roster that begins with the student's key, if there is one. */
  private Person byLocalPart(Member student) {
    List<Roster.Row> rows = byLocalPart.getOrDefault(fold(student.key()), List.of());
    if (rows.size() > 1 && student.mergedInto() == null) {
      throw Refusal.invalid(
          "%s: %s fit the student %s, of whom only that key is known. Give that student their address first"
              .formatted(
                  roster.file(),
                  rows.stream()
                      .map(row -> "line " + row.line() + " [" + row.person().describe() + "]")
                      .collect(joining(" and ")),
                  student.key()));
    }
    return new Person(null, null, rows.size() == 1 ? rows.get(0).person().email() : null, "");
  }

  private static Person id(String word) {
    return new Person(word, null, null, "");
  }

  private static Person login(String word) {
    return new Person(null, word, null, "");
  }

  private static String fold(String text) {
    return text.toLowerCase(Locale.ROOT);
  }
}
