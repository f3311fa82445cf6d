package lockmark.gradebook;

import org.jspecify.annotations.Nullable;

/**
 * A member of the class.
 *
 * @param key unique in the class, even ignoring case, and safe as the name of a folder
 * @param id the platform's, else the roster's; for Moodle, the worksheet's "Participant 12"
 * @param sisId the institution's own student number, which Canvas does not take as its id
 */
public record Student(
    String key,
    String name,
    @Nullable String id,
    @Nullable String sisId,
    @Nullable String login,
    @Nullable String email) {

  /** Sets Moodle's numbers, which hold for one assignment only, apart from other ids. */
  public static final String PARTICIPANT = "Participant ";

  public Student(String key, String name, @Nullable String id) {
    this(key, name, id, null, null, null);
  }

  /** One who is known from a roster. For want of an id, the login or the address stands in. */
  public static Student of(String key, Person person) {
    String id =
        person.id() != null
            ? person.id()
            : person.login() != null ? person.login() : person.email();
    return new Student(
        key, person.displayName(), id, person.sisId(), person.login(), person.email());
  }

  public Student withKey(String other) {
    return new Student(other, name, id, sisId, login, email);
  }
}
