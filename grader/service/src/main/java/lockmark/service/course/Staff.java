package lockmark.service.course;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import lockmark.gradebook.Person;
import lockmark.service.store.History;
import lockmark.service.store.Member;
import org.jspecify.annotations.Nullable;

/**
 * Who teaches a course. No two of them have the same key, whatever their roles.
 *
 * @param actor null for the server's owner, acting from outside the course, or for an LMS
 */
public record Staff(Course course, @Nullable Member actor) {
  private static final String FOUNDER = "instructor";

  /** The history's name for the grader. */
  private static final String RESERVED = "grader";

  /** One of them as answers and the history show them. */
  public record Teacher(String key, String name, Member.Role role, boolean removed) {
    public static Teacher of(Member member) {
      return new Teacher(member.key(), member.name(), member.role(), member.dropped());
    }
  }

  /** A token, which is shown only this once. */
  public record Appointed(String name, Member.Role role, String token) {}

  private Optional<Member> named(String key) {
    return course.members().staff().stream()
        .filter(one -> one.key().equalsIgnoreCase(key))
        .findFirst();
  }

  /** Adds someone, or gives one who is known that role. Either way they get a new token. */
  public Appointed appoint(String name, Member.Role role) {
    if (name.equalsIgnoreCase(RESERVED)) {
      throw Refusal.invalid("the history uses the name " + RESERVED + " for Lockmark itself")
          .about("name");
    }
    return course.change(
        () -> {
          Member old = named(name).orElse(null);
          if (old != null && (old.isOwner() || old.role() != role)) {
            requireChangeable(old);
          }
          Member member =
              save(
                  old,
                  old == null
                      ? course.members().draft(role, name)
                      : old.withRole(role).withStatus(false, null));
          course
              .history()
              .add(
                  actor,
                  History.Kind.TOKENS,
                  null,
                  null,
                  null,
                  Map.of("issued", 1, "staff", member.key()));
          return new Appointed(member.key(), role, course.tokens().issue(member));
        });
  }

  /** Lets the server's owner into a course that is new, or whose instructors are locked out. */
  public String recover() {
    return appoint(FOUNDER, Member.Role.INSTRUCTOR).token();
  }

  /** Ends their tokens and sessions. What they wrote keeps their name. */
  public Member remove(String name) {
    return course.change(
        () -> {
          Member old =
              named(name)
                  .orElseThrow(
                      () ->
                          Refusal.notFound("nobody on the staff is called " + name).about("name"));
          requireChangeable(old);
          course.tokens().revoke(old);
          return save(old, old.withStatus(true, null));
        });
  }

  /** Nobody can demote themselves, so a course always has an instructor. */
  private void requireChangeable(Member member) {
    if (member.isOwner()) {
      throw Refusal.conflict(
              member.key() + " runs the server, and has only the token in its folder")
          .about("name");
    } else if (actor != null && actor.id().equals(member.id())) {
      throw Refusal.conflict("you cannot change your own role; ask another instructor")
          .about("name");
    }
  }

  /** Someone whom an LMS has vouched for. They never take over an account that is there. */
  public Member add(Person person, Member.Role role) {
    var keys =
        new StudentKeys(
            Stream.concat(
                    course.members().staff().stream(),
                    Stream.of(course.members().draft(role, RESERVED)))
                .toList());
    Member added = course.members().draft(role, keys.claim(person)).withDetails(person, null);
    return new Staff(course, added).save(null, added);
  }

  /** The course must be locked. */
  public Member save(@Nullable Member before, Member after) {
    course.members().save(after);
    course
        .history()
        .add(
            actor,
            History.Kind.STAFF,
            null,
            null,
            before == null ? null : shown(before),
            shown(after));
    return after;
  }

  private static Map<String, Object> shown(Member member) {
    return new TreeMap<>(
        Map.of("key", member.key(), "role", member.role().toString(), "removed", member.dropped()));
  }
}
