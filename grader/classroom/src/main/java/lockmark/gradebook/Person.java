package lockmark.gradebook;

import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What tells one person from another. Each value is whole, and spelt as it was given.
 *
 * @param id the number by which the roster knows the person
 * @param sisId the institution's own student number. It equals {@code id} if that column's heading
 *     says "student id" or the like, and is null if the only heading is a plain "id". A Canvas
 *     export has both, and they differ
 * @param name empty if it is not known
 */
public record Person(
    @Nullable String id,
    @Nullable String sisId,
    @Nullable String login,
    @Nullable String email,
    String name) {

  public Person(@Nullable String id, @Nullable String login, @Nullable String email, String name) {
    this(id, null, login, email, name);
  }

  /** The login, else the whole address, else the id, else the name. */
  public String handle() {
    return Stream.of(login, email, id).filter(Objects::nonNull).findFirst().orElse(name);
  }

  /** The name, or the handle for want of one. */
  public String displayName() {
    return name.isEmpty() ? handle() : name;
  }

  /** This person, with the gaps filled from another account of them. */
  public Person orElse(Person other) {
    return new Person(
        id != null ? id : other.id,
        sisId != null ? sisId : other.sisId,
        login != null ? login : other.login,
        email != null ? email : other.email,
        name.isEmpty() ? other.name : name);
  }

  /** As in "Jane Doe (jdoe)". */
  public String describe() {
    return displayName() + (handle().equals(displayName()) ? "" : " (" + handle() + ")");
  }
}
