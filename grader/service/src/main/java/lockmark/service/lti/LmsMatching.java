package lockmark.service.lti;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import lockmark.gradebook.Person;
import lockmark.service.course.Course;
import lockmark.service.store.LmsTables;
import lockmark.service.store.Member;
import org.jspecify.annotations.Nullable;

/**
 * Finds an LMS's user among the students who came from a roster file. A match signs them in as that
 * student, so a name alone is never enough, and a student is matched only once.
 */
final class LmsMatching {
  private final List<Member> free;

  LmsMatching(Course course) {
    Set<String> taken =
        course.lms().students().stream().map(LmsTables.User::person).collect(toSet());
    free = new ArrayList<>(course.members().students());
    free.removeIf(student -> taken.contains(student.id()));
  }

  /** Empty also if several fit. */
  Optional<Member> claim(Person person) {
    List<Member> fitting = free.stream().filter(student -> fits(student, person)).toList();
    if (fitting.size() != 1) {
      return Optional.empty();
    }
    free.remove(fitting.get(0));
    return Optional.of(fitting.get(0));
  }

  private static boolean fits(Member student, Person person) {
    if (student.sisId() != null && person.sisId() != null) {
      return same(student.sisId(), person.sisId());
    }
    // Of some students one word is known, which may be a login or an address.
    String word = student.identifiers().findAny().isEmpty() ? student.key() : student.legacyId();
    return same(student.login(), person.login())
        || same(student.email(), person.email())
        || same(word, person.login())
        || same(word, person.email())
        // A plain id may be the LMS's own number, and equal someone else's student number.
        || ((same(student.platformId(), person.sisId()) || same(word, person.sisId()))
            && words(student.name()).equals(words(person.name())));
  }

  private static boolean same(@Nullable String one, @Nullable String other) {
    return one != null && one.equalsIgnoreCase(other);
  }

  private static Set<String> words(String name) {
    return Arrays.stream(name.toLowerCase(Locale.ROOT).split("[\\s,]+")).collect(toSet());
  }
}
