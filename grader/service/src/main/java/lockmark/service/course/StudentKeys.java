package lockmark.service.course;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import lockmark.gradebook.Keys;
import lockmark.gradebook.Person;
import lockmark.service.store.Member;

/** Gives new students keys that nobody in the course has ever had. */
public final class StudentKeys {
  private final Keys keys = new Keys();
  private final Set<String> taken = new HashSet<>();

  public StudentKeys(List<Member> everStudents) {
    everStudents.forEach(student -> take(student.key()));
  }

  /**
   * The login, else the address up to its "@", else the id, else the name. If that is taken, it is
   * the whole address, or gets a suffix.
   */
  public String claim(Person person) {
    String wanted =
        Stream.of(person.login(), person.email())
            .filter(Objects::nonNull)
            .findFirst()
            .map(StudentKeys::localPart)
            .orElse(person.handle());
    boolean free = !taken.contains(wanted.toLowerCase(Locale.ROOT));
    return take(free ? wanted : Objects.requireNonNullElse(person.email(), person.handle()));
  }

  private String take(String wanted) {
    String key = keys.claim(wanted);
    taken.add(key.toLowerCase(Locale.ROOT));
    return key;
  }

  static String localPart(String address) {
    return address.replaceFirst("(?<=.)@.*", "");
  }
}
