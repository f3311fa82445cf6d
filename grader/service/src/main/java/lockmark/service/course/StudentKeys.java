package lockmark.service.course;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import lockmark.gradebook.Keys;
import lockmark.gradebook.Person;
import lockmark.service.store.Member;

/** Gives new students keys that nobody in the course has ever had. */
final class StudentKeys {
  private final Keys keys = new Keys();

  StudentKeys(List<Member> everStudents) {
    everStudents.forEach(student -> keys.claim(student.key()));
  }

  /**
   * The login, else the address up to its "@", else the id, else the name; if need be, with a
   * suffix.
   */
  String claim(Person person) {
    return keys.claim(
        Stream.of(person.login(), person.email())
            .filter(Objects::nonNull)
            .findFirst()
            .map(StudentKeys::localPart)
            .orElse(person.handle()));
  }

  static String localPart(String address) {
    return address.replaceFirst("(?<=.)@.*", "");
  }
}
