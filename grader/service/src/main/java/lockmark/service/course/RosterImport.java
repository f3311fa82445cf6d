package lockmark.service.course;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import lockmark.gradebook.Matches;
import lockmark.gradebook.Person;
import lockmark.gradebook.Roster;
import lockmark.protocol.result.Names;
import lockmark.service.store.Member;
import org.jspecify.annotations.Nullable;

/**
 * What a roster does to a course. It adds students and updates their details. It never changes a
 * key, and never moves work from one student to another.
 *
 * @param students the roster's, in its order, and then the enrolled ones whom it does not list
 */
public record RosterImport(List<Outcome> students, List<String> warnings) {

  /** What happens to one student. */
  public enum Change {
    ADDED,
    CHANGED,
    UNCHANGED,
    NOT_LISTED;

    @Override
    public String toString() {
      return Names.of(this);
    }
  }

  /**
   * One student before and after.
   *
   * @param line the roster's; null for one who is not listed
   */
  public record Outcome(
      Change change, @Nullable Integer line, @Nullable Member before, Member after) {}

  /**
   * Says what {@link #apply} would do, and changes nothing.
   *
   * @param dropUnlisted whether those whom the roster does not list are dropped
   * @throws lockmark.gradebook.SheetException if a match is ambiguous
   */
  public static RosterImport preview(Course course, Roster roster, boolean dropUnlisted) {
    return course.database().read(() -> plan(course, printable(roster), dropUnlisted));
  }

  /** Imports the whole roster, or nothing. */
  public static RosterImport apply(
      Course course, Member actor, Roster roster, boolean dropUnlisted) {
    return course.change(
        () -> {
          RosterImport plan = plan(course, printable(roster), dropUnlisted);
          var enrolment = new Enrolment(course, actor);
          plan.students().forEach(outcome -> enrolment.save(outcome.before(), outcome.after()));
          return plan;
        });
  }

  public List<Outcome> with(Change change) {
    return students.stream().filter(outcome -> outcome.change() == change).toList();
  }

  /** Some exports pad their cells with NUL, which PostgreSQL cannot store. */
  private static Roster printable(Roster roster) {
    List<Roster.Row> rows =
        roster.students().stream()
            .map(
                row ->
                    new Roster.Row(
                        row.line(),
                        new Person(
                            printable(row.person().id()),
                            printable(row.person().sisId()),
                            printable(row.person().login()),
                            printable(row.person().email()),
                            Objects.requireNonNullElse(printable(row.person().name()), ""))))
            .toList();
    return new Roster(roster.file(), rows, roster.skipped(), roster.warnings());
  }

  private static @Nullable String printable(@Nullable String cell) {
    String text = cell == null ? "" : cell.replaceAll("\\p{Cc}", "").strip();
    return text.isEmpty() ? null : text;
  }

  private static RosterImport plan(Course course, Roster roster, boolean dropUnlisted) {
    List<Member> ever = course.members().everStudents();
    var accounts = new Accounts(roster);
    Matches<Member> matches =
        roster.match(ever.stream().filter(one -> one.mergedInto() == null).toList(), accounts::of);
    // An old address, say, still names the student into whom its owner was merged.
    Map<Roster.Row, Member> aliases =
        new Roster(roster.file(), matches.added(), List.of(), List.of())
            .match(ever.stream().filter(one -> one.mergedInto() != null).toList(), accounts::of)
            .found();
    Map<String, Member> listed = new HashMap<>();
    matches
        .found()
        .forEach(
            (row, student) -> listed.put(student.id(), accounts.updated(student, row.person())));
    var keys = new StudentKeys(ever);
    List<Outcome> outcomes = new ArrayList<>();
    List<String> warnings = new ArrayList<>(roster.warnings());
    Set<String> seen = new HashSet<>(listed.keySet());
    for (Roster.Row row : roster.students()) {
      Member known = matches.found().get(row);
      Member alias = aliases.get(row);
      if (known != null) {
        Member after = listed.getOrDefault(known.id(), known);
        Change change =
            StudentDetails.of(after).equals(StudentDetails.of(known))
                ? Change.UNCHANGED
                : Change.CHANGED;
        outcomes.add(new Outcome(change, row.line(), known, after));
      } else if (alias != null) {
        Member student = course.members().current(alias);
        Member kept = listed.getOrDefault(student.id(), student);
        warnings.add(
            "line "
                + row.line()
                + " names "
                + alias.key()
                + ", who was merged into "
                + kept.describe());
        if (seen.add(kept.id())) {
          outcomes.add(new Outcome(Change.UNCHANGED, row.line(), kept, kept));
        }
      } else {
        Member added =
            course
                .members()
                .draft(Member.Role.STUDENT, keys.claim(row.person()))
                .withDetails(row.person(), null);
        outcomes.add(new Outcome(Change.ADDED, row.line(), null, added));
      }
    }
    for (Member student : matches.notListed()) {
      if (!student.dropped() && !seen.contains(student.id())) {
        outcomes.add(
            new Outcome(Change.NOT_LISTED, null, student, student.withStatus(dropUnlisted, null)));
      }
    }
    roster.skipped().forEach(row -> warnings.add(row.describe() + ", and was left out"));
    warnings.addAll(warningsAbout(outcomes));
    return new RosterImport(outcomes, warnings);
  }

  private static List<String> warningsAbout(List<Outcome> outcomes) {
    List<Member> unlisted =
        outcomes.stream()
            .filter(one -> one.change() == Change.NOT_LISTED)
            .map(Outcome::after)
            .toList();
    return outcomes.stream()
        .flatMap(
            outcome -> {
              Member student = outcome.after();
              if (outcome.line() != null && student.dropped()) {
                return Stream.of(
                    student.describe() + " is listed, but stays dropped until restored");
              } else if (outcome.change() != Change.ADDED) {
                return Stream.empty();
              }
              String namesakes =
                  unlisted.stream()
                      .filter(other -> other.name().equalsIgnoreCase(student.name()))
                      .map(Member::key)
                      .collect(joining(" and "));
              return namesakes.isEmpty()
                  ? Stream.empty()
                  : Stream.of(
                      "%s is new, and has the name of %s, who is not listed; if they are one person, merge them"
                          .formatted(student.describe(), namesakes));
            })
        .toList();
  }
}
