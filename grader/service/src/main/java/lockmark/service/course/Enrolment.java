package lockmark.service.course;

import static java.util.stream.Collectors.joining;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import lockmark.gradebook.Person;
import lockmark.service.store.History;
import lockmark.service.store.Member;
import lockmark.text.Suggestions;
import org.jspecify.annotations.Nullable;

/**
 * What staff do with single students. A student is named by their key, or else by an id, login or
 * address that fits nobody else.
 */
public record Enrolment(Course course, Member actor) {
  /** A token, which is shown only this once. */
  public record Issued(String student, String token) {}

  public Member find(String name) {
    return lookUp(name)
        .orElseThrow(
            () ->
                Refusal.notFound(
                        "there is no student "
                            + name
                            + Suggestions.didYouMean(
                                name,
                                course.members().students().stream().map(Member::key).toList()))
                    .about("student"));
  }

  /** One who is not known yet is added under that key. The course must be locked. */
  Member findOrAdd(String name) {
    return lookUp(name)
        .orElseGet(() -> save(null, course.members().draft(Member.Role.STUDENT, name)));
  }

  private Optional<Member> lookUp(String name) {
    Optional<Member> exact = course.members().withKey(Member.Role.STUDENT, name);
    if (exact.isPresent()) {
      return exact.map(course.members()::current);
    }
    List<Member> fitting =
        course.members().called(name).stream().map(course.members()::current).distinct().toList();
    if (fitting.size() > 1) {
      throw Refusal.conflict(
          name
              + " fits "
              + fitting.stream().map(Member::describe).collect(joining(" and "))
              + "; name one of them by their key");
    }
    return fitting.stream().findFirst();
  }

  static void requireEnrolled(Member student) {
    if (student.dropped()) {
      throw Refusal.forbidden(
          student.describe() + " was dropped from the course; an instructor can restore them");
    }
  }

  /** Stores the student, and adds what has changed to the history. The course must be locked. */
  public Member save(@Nullable Member before, Member after) {
    if (!after.equals(before)) {
      course.members().save(after);
      course
          .history()
          .add(
              actor,
              History.Kind.STUDENT,
              null,
              after,
              before == null ? null : StudentDetails.of(before),
              StudentDetails.of(after));
    }
    return after;
  }

  /** A dropped student keeps their work and tokens, but cannot sign in and is in no gradebook. */
  public Member setDropped(String name, boolean dropped) {
    return course.change(
        () -> {
          Member student = find(name);
          return save(student, student.withStatus(dropped, null));
        });
  }

  /** Corrects a student's details. No two students may come to share an id, login or address. */
  public Member correct(String name, UnaryOperator<Person> correction) {
    return course.change(
        () -> {
          Member student = find(name);
          Person person = correction.apply(student.asPerson());
          Member corrected =
              student.withDetails(person, person.id() == null ? student.legacyId() : null);
          for (Member other : course.members().students()) {
            if (!other.id().equals(student.id())) {
              requireDistinct(student, corrected, other);
            }
          }
          return save(student, corrected);
        });
  }

  private static void requireDistinct(Member old, Member corrected, Member other) {
    List<Function<Member, @Nullable String>> fields =
        List.of(Member::platformId, Member::sisId, Member::login, Member::email);
    for (Function<Member, @Nullable String> field : fields) {
      String value = field.apply(corrected);
      if (value != null
          && !value.equalsIgnoreCase(field.apply(old))
          && (value.equalsIgnoreCase(field.apply(other))
              || value.equalsIgnoreCase(other.legacyId()))) {
        throw Refusal.conflict(
            value + " belongs to " + other.describe() + "; if they are one person, merge them");
      }
    }
  }

  public Issued issueToken(String name) {
    return course.change(
        () -> {
          Member student = findOrAdd(name);
          requireEnrolled(student);
          course
              .history()
              .add(actor, History.Kind.TOKENS, null, student, null, Map.of("issued", 1));
          return new Issued(student.key(), course.tokens().issue(student));
        });
  }

  /**
   * Gives each enrolled student the token of a sign-in link, in the order of their keys.
   *
   * @param replace whether the links that were issued before stop working
   */
  public Map<Member, String> issueLinks(boolean replace) {
    return course.change(
        () -> {
          if (replace) {
            course.tokens().revokeLinks(course.id());
          }
          Map<Member, String> tokens = new LinkedHashMap<>();
          course.members().students().stream()
              .filter(student -> !student.dropped())
              .forEach(student -> tokens.put(student, course.tokens().issueLink(student)));
          course
              .history()
              .add(
                  actor,
                  History.Kind.TOKENS,
                  null,
                  null,
                  null,
                  new TreeMap<>(Map.of("links", tokens.size(), "replaced", replace)));
          return tokens;
        });
  }

  /** Gives how many tokens the student had. */
  public int revokeTokens(String name) {
    return course.change(
        () -> {
          Member student = lookUp(name).orElse(null);
          int revoked = student == null ? 0 : course.tokens().revoke(student);
          if (revoked > 0) {
            course
                .history()
                .add(actor, History.Kind.TOKENS, null, student, null, Map.of("revoked", revoked));
          }
          return revoked;
        });
  }
}
