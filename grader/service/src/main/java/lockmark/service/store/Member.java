package lockmark.service.store;

import java.util.Objects;
import java.util.stream.Stream;
import lockmark.gradebook.Person;
import lockmark.gradebook.Student;
import lockmark.protocol.result.Names;
import org.jspecify.annotations.Nullable;

/**
 * Someone in one course.
 *
 * @param id what the other tables refer to; it never changes, and is shown nowhere
 * @param key what routes and gradebooks call them; it never changes either
 * @param platformId the id on the roster
 * @param sisId the institution's own student number
 * @param legacyId an id, a login or an address, which release 1.0.0 stored without saying which
 * @param mergedInto the id of the student who has this one's work now
 */
public record Member(
    String id,
    String course,
    Role role,
    String key,
    String name,
    @Nullable String platformId,
    @Nullable String sisId,
    @Nullable String login,
    @Nullable String email,
    @Nullable String legacyId,
    boolean dropped,
    @Nullable String mergedInto) {

  static final String COLUMNS =
      "people.id, people.course, role, handle AS key, name, platform_id, sis_id, login, email, legacy_id, dropped, merged_into";

  /** What someone may do in the course. */
  public enum Role {
    STUDENT,
    ASSISTANT,
    INSTRUCTOR;

    @Override
    public String toString() {
      return Names.of(this);
    }
  }

  /** The id of the first course's first instructor, whose token is in the service's folder. */
  public static final String OWNER = "instructor";

  /** Whether they run the server, and so may add courses and LMSs. */
  public boolean isOwner() {
    return id.equals(OWNER);
  }

  public boolean isInstructor() {
    return role == Role.INSTRUCTOR;
  }

  public Member withRole(Role role) {
    return new Member(
        id,
        course,
        role,
        key,
        name,
        platformId,
        sisId,
        login,
        email,
        legacyId,
        dropped,
        mergedInto);
  }

  public boolean isStaff() {
    return role != Role.STUDENT;
  }

  /** Those that are known, the most telling first. */
  public Stream<String> identifiers() {
    return Stream.of(platformId, legacyId, sisId, login, email).filter(Objects::nonNull);
  }

  /** As a roster would list them. */
  public Person asPerson() {
    return new Person(platformId, sisId, login, email, name);
  }

  /** As a gradebook lists them. */
  public Student asStudent() {
    return new Student(key, name, identifiers().findFirst().orElse(null), sisId, login, email);
  }

  /** As in "Jane Doe (jdoe)". */
  public String describe() {
    return name.equals(key) ? key : name + " (" + key + ")";
  }

  public Member withDetails(Person person, @Nullable String legacyId) {
    return new Member(
        id,
        course,
        role,
        key,
        person.displayName(),
        person.id(),
        person.sisId(),
        person.login(),
        person.email(),
        legacyId,
        dropped,
        mergedInto);
  }

  public Member withStatus(boolean dropped, @Nullable String mergedInto) {
    return new Member(
        id,
        course,
        role,
        key,
        name,
        platformId,
        sisId,
        login,
        email,
        legacyId,
        dropped,
        mergedInto);
  }
}
