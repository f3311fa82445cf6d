package lockmark.gradebook;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import lockmark.gradebook.Matching.Step;
import org.jspecify.annotations.Nullable;

/**
 * The rules by which a roster's rows are found among submissions. A platform gives an id of unknown
 * kind and a name; a folder has one name, which may be anything that the roster holds.
 */
final class HandIns {
  private HandIns() {}

  static Matches<Student> match(List<Roster.Row> rows, List<Student> handedIn) {
    Set<String> listedNames = new HashSet<>();
    Set<String> listedIds = new HashSet<>();
    for (Roster.Row row : rows) {
      listedNames.addAll(Marks.names(row.person().name()));
      listedIds.addAll(Marks.ids(row.person()));
    }
    // A platform's number for one student may be the institution's number for another.
    BiPredicate<Person, Student> notAnothersName =
        (person, student) ->
            !Marks.differ(Marks.names(person.name()), Marks.names(student.name()))
                || !Marks.meet(Marks.names(student.name()), listedNames);
    Function<Student, Set<String>> given =
        s -> s.id() == null ? Marks.of(s.name()) : Marks.of(s.id(), s.sisId());
    List<Step<Student>> sure =
        List.of(
            new Step<>("id", p -> Marks.of(p.id()), given, notAnothersName),
            new Step<>("id", Marks::ids, given, notAnothersName),
            new Step<>("login", p -> Marks.of(p.login()), s -> or(s.login(), given.apply(s))),
            new Step<>("address", p -> Marks.of(p.email()), s -> or(s.email(), given.apply(s))));
    var matching = new Matching<>(rows, handedIn, student -> "the submission " + student.key());
    matching.pair(sure.get(0));
    matching.pair(sure.get(1));
    // Once the lists are seen to share their numbers, two numbers mean two people.
    boolean shared = matching.result().found().values().stream().anyMatch(s -> isNumber(s.id()));
    matching.pair(sure.get(2));
    matching.pair(sure.get(3));
    sure.subList(2, 4).forEach(matching::doubtRowsThatFitAnother);

    BiPredicate<Person, Student> possible =
        (person, student) ->
            !(shared && isNumber(person.id()) && isNumber(student.id()))
                && !(isParticipant(person.id()) && isParticipant(student.id()));
    matching.pair(new Step<>("part before the @", HandIns::logins, HandIns::logins, possible));
    matching.pair(new Step<>("name", p -> Set.of(p.name()), s -> Set.of(s.name()), possible));
    matching.pair(
        new Step<>("name", p -> Marks.names(p.name()), s -> Marks.names(s.name()), possible));
    Set<String> owners = new HashSet<>(listedIds);
    rows.forEach(row -> owners.addAll(logins(row.person())));
    Map<Student, Set<String>> endings = new HashMap<>();
    handedIn.forEach(student -> endings.put(student, repositoryOwner(student, owners)));
    matching.pair(
        new Step<>(
            "ending",
            p -> union(logins(p), Marks.ids(p)),
            s -> endings.getOrDefault(s, Set.of()),
            possible));
    return matching.result();
  }

  private static Set<String> or(@Nullable String own, Set<String> otherwise) {
    return own == null ? otherwise : Marks.of(own);
  }

  private static Set<String> union(Set<String> one, Set<String> other) {
    Set<String> both = new HashSet<>(one);
    both.addAll(other);
    return both;
  }

  /** Folders are often named after the part of an address before its "@". */
  private static Set<String> logins(Person person) {
    return Marks.of(localPart(person.login()), localPart(person.email()));
  }

  private static Set<String> logins(Student student) {
    return Marks.of(student.id() == null ? student.name() : student.id(), student.login());
  }

  static @Nullable String localPart(@Nullable String address) {
    return address == null ? null : address.replaceFirst("(?s)(?<=.)@.*", "");
  }

  /**
   * A repository is called assignment-login, and both parts may hold hyphens. The longest ending
   * counts: lab-ann-lee is ann-lee's, not lee's.
   */
  private static Set<String> repositoryOwner(Student student, Set<String> owners) {
    String name = student.name();
    for (int i = 0; student.id() == null && i < name.length(); i++) {
      if (name.charAt(i) == '-' || name.charAt(i) == '_') {
        Set<String> ending = Marks.of(name.substring(i + 1));
        // The 2 in "jdoe-2" counts attempts, whatever ids the roster has.
        if (Marks.meet(ending, owners) && !name.substring(i + 1).matches("\\d{1,3}")) {
          return ending;
        }
      }
    }
    return Set.of();
  }

  private static boolean isNumber(@Nullable String id) {
    return id != null && id.matches("\\d+");
  }

  static boolean isParticipant(@Nullable String id) {
    return id != null && id.startsWith(Student.PARTICIPANT);
  }
}
