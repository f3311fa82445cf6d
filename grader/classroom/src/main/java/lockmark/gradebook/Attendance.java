package lockmark.gradebook;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A roster laid beside what was handed in.
 *
 * @param present by key, each student who handed in, with the roster's name and ids if it has them
 * @param absent those who handed in nothing
 * @param unsure those who get no grade, because a submission may or may not be theirs
 * @param notes by key, why a submission or an unsure student was not matched
 */
public record Attendance(
    Map<String, Student> present,
    List<Student> absent,
    List<Student> unsure,
    Map<String, String> notes) {

  /** For a class without a roster. */
  public static Attendance of(List<Student> handedIn) {
    Map<String, Student> present = new LinkedHashMap<>();
    handedIn.forEach(student -> present.put(student.key(), student));
    return new Attendance(present, List.of(), List.of(), Map.of());
  }

  public static Attendance of(Roster roster, List<Student> handedIn) {
    Matches<Student> matches = HandIns.match(roster.students(), handedIn);
    Map<String, Student> present = of(handedIn).present();
    matches.found().forEach((row, own) -> present.put(own.key(), joined(own, row.person())));

    Map<String, String> notes = new LinkedHashMap<>();
    matches.notListed().forEach(student -> notes.put(student.key(), "not on the roster"));
    for (Roster.Skipped skipped : roster.skipped()) {
      if (skipped.reason() != Roster.Reason.FOOTER) {
        HandIns.match(List.of(skipped.row()), matches.notListed())
            .found()
            .values()
            .forEach(s -> notes.put(s.key(), "not a student: " + skipped.describe()));
      }
    }
    Map<Roster.Row, Student> listed = keyed(roster, matches, handedIn);
    List<Student> unsure = new ArrayList<>();
    for (Matches.Doubt<Student> doubt : matches.doubts()) {
      String note = "not matched: " + doubt.message();
      doubt.people().forEach(student -> notes.put(student.key(), note));
      if (doubt.people().size() < doubt.rows().size()) {
        for (Student student : doubt.rows().stream().map(listed::get).toList()) {
          unsure.add(student);
          notes.put(student.key(), note);
        }
      }
    }
    return new Attendance(
        present, matches.added().stream().map(listed::get).toList(), unsure, notes);
  }

  /** The platform's id stays, since it is the one that the platform takes back. */
  private static Student joined(Student own, Person person) {
    Student listed = Student.of(own.key(), person);
    return new Student(
        own.key(),
        person.name().isEmpty() ? own.name() : person.name(),
        own.id() != null ? own.id() : listed.id(),
        listed.sisId() != null ? listed.sisId() : own.sisId(),
        listed.login() != null ? listed.login() : own.login(),
        listed.email() != null ? listed.email() : own.email());
  }

  /**
   * Keys for the rows without a submission. A key is a label, and nobody is matched by it. It is
   * the short form of the handle if that is nobody else's, so it never depends on the rows' order.
   */
  private static Map<Roster.Row, Student> keyed(
      Roster roster, Matches<Student> matches, List<Student> handedIn) {
    Map<Set<String>, Integer> uses = new HashMap<>();
    roster.students().forEach(row -> uses.merge(Marks.of(shortKey(row)), 1, Integer::sum));
    Keys keys = new Keys();
    handedIn.forEach(student -> keys.reserve(student.key()));
    Map<Roster.Row, Student> keyed = new HashMap<>();
    for (Roster.Row row :
        roster.students().stream().sorted(comparing(r -> r.person().toString())).toList()) {
      if (!matches.found().containsKey(row)) {
        boolean alone = uses.getOrDefault(Marks.of(shortKey(row)), 0) == 1;
        Person person = row.person();
        boolean sharedAddress =
            !alone
                && person.id() != null
                && roster.students().stream()
                    .anyMatch(
                        other ->
                            !other.equals(row)
                                && other.person().handle().equalsIgnoreCase(person.handle()));
        String wanted =
            alone ? shortKey(row) : sharedAddress ? String.valueOf(person.id()) : person.handle();
        keyed.put(row, Student.of(keys.claim(wanted), person));
      }
    }
    return keyed;
  }

  private static String shortKey(Roster.Row row) {
    return requireNonNullElse(HandIns.localPart(row.person().handle()), "");
  }
}
