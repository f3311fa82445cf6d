package lockmark.service.course;

import static java.util.stream.Collectors.groupingBy;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lockmark.gradebook.Adjustment;
import lockmark.gradebook.Grade;
import lockmark.pages.Pages;
import lockmark.protocol.result.Names;
import lockmark.service.store.Attempt;
import lockmark.service.store.Member;
import lockmark.service.store.Policy;
import org.jspecify.annotations.Nullable;

/**
 * One assignment's grades. They are worked out when asked for, so a changed policy applies at once.
 *
 * @param rows in the order of the students' keys
 */
public record Gradebook(Assignments.Summary assignment, List<Row> rows) {

  /** How far a grade can be relied on. */
  public enum State {
    FINAL,
    /** An attempt that counts, or may come to, has no settled score. */
    PENDING,
    /** The score is a quick report's, and the other stages that count are still to come. */
    PROVISIONAL,
    /** The score is from before a regrade, or from an assignment with other points. */
    OUT_OF_DATE;

    @Override
    public String toString() {
      return Names.of(this);
    }
  }

  /**
   * One student's grade.
   *
   * @param maxScore what the score is out of, which for one that is out of date is the old maximum
   * @param note what staff should know about the score; empty for nothing
   */
  public record Row(
      Member student,
      Standing standing,
      @Nullable Long extension,
      double maxScore,
      State state,
      String note) {

    /** Zero for one who handed in nothing; null for no grade. */
    public @Nullable Double score() {
      return standing.counted() == null && standing.override() == null
          ? Double.valueOf(0)
          : standing.score();
    }

    /** The counted attempt's, or its status while it has none, or {@code missing}. */
    public String verdict() {
      Attempt counted = standing.counted();
      return counted == null
          ? "missing"
          : Objects.requireNonNullElse(counted.verdict(), counted.status());
    }

    public String comment() {
      Adjustment override = standing.override();
      return override == null ? "" : override.comment();
    }

    /** Whether the student has earned at least this score. */
    public boolean isSafeToExport() {
      return score() != null && (state == State.FINAL || state == State.PENDING);
    }

    /** With the note before the comment, for staff alone. */
    public Grade annotated() {
      return grade(
          Stream.of(note, comment())
              .filter(text -> !text.isEmpty())
              .collect(Collectors.joining("; ")));
    }

    /** For an LMS, which shows the comment to the student. */
    public Grade exported() {
      return grade(comment());
    }

    private Grade grade(String comment) {
      Attempt counted = standing.counted();
      return new Grade(
          student.asStudent(),
          verdict(),
          score(),
          maxScore,
          standing.daysLate() > 0,
          "",
          counted == null ? Double.valueOf(0) : counted.score(),
          comment);
    }
  }

  public static Gradebook of(Course course, String assignment, boolean withDropped) {
    return course
        .database()
        .read(
            () ->
                of(
                    course,
                    course.policies().of(assignment),
                    Work.ofAll(course, assignment).stream()
                        .filter(work -> withDropped || !work.student().dropped())
                        .toList()));
  }

  /** Each note, with the students whose grades have it. */
  public Map<String, List<Member>> notes() {
    return rows.stream()
        .filter(row -> !row.note().isEmpty())
        .collect(
            groupingBy(
                Row::note, TreeMap::new, Collectors.mapping(Row::student, Collectors.toList())));
  }

  /** One for each assignment that is published, with the rows of those students. */
  static List<Gradebook> ofCourse(Course course, List<Member> students) {
    return course
        .database()
        .read(
            () -> {
              Map<String, List<Attempt>> attempts =
                  course.submissions().of(students).stream()
                      .collect(groupingBy(Attempt::assignment));
              return course.policies().planned().stream()
                  .filter(Policy::published)
                  .map(
                      policy ->
                          of(
                              course,
                              policy,
                              Work.of(
                                  course,
                                  policy.id(),
                                  students,
                                  attempts.getOrDefault(policy.id(), List.of()))))
                  .toList();
            });
  }

  /** One student's row, as staff see it. */
  public static Row rowOf(Course course, Policy policy, Member student) {
    return of(course, policy, List.of(Work.of(course, policy.id(), student))).rows().get(0);
  }

  private static Gradebook of(Course course, Policy policy, List<Work> all) {
    Assignments.Summary summary = course.assignments().summary(policy);
    var scoring = new Scoring(policy, course.times());
    double most = Objects.requireNonNullElseGet(summary.maxScore(), () -> mostReported(all));
    return new Gradebook(summary, all.stream().map(work -> row(work, scoring, most)).toList());
  }

  static double mostReported(List<Work> all) {
    return all.stream()
        .flatMap(work -> work.attempts().stream())
        .map(Attempt::maxScore)
        .filter(Objects::nonNull)
        .max(Double::compare)
        .orElse(0.0);
  }

  static Row row(Work work, Scoring scoring, double most) {
    Standing standing = work.standing(scoring);
    Attempt counted = standing.counted();
    if (counted == null || standing.override() != null) {
      return new Row(work.student(), standing, work.extension(), most, State.FINAL, "");
    }
    double outOf =
        counted.score() == null ? most : Objects.requireNonNullElse(counted.maxScore(), most);
    Double anew =
        counted.legacy()
            ? scoring.byPresentRules(work.attempts(), work.extension(), null).earned()
            : standing.earned();
    State state = State.FINAL;
    String note = "";
    if (counted.isBeingRegraded()) {
      state = State.OUT_OF_DATE;
      note = "out of date: a regrade is under way";
    } else if (Double.compare(outOf, most) != 0) {
      state = State.OUT_OF_DATE;
      note = "out of date: the assignment now has " + Pages.points(most) + " points; regrade it";
    } else if (counted.provisional()) {
      state = State.PROVISIONAL;
      note = "provisional: the stress and contention stages are still to run";
    } else if (counted.score() == null) {
      state = State.PENDING;
    } else if (standing.contested()) {
      state = State.PENDING;
      note = "pending: another attempt has no settled score, and may count instead";
    } else if (!Objects.equals(anew, standing.earned())) {
      note =
          "kept from release 1.0.0; counted anew, as a regrade does, it is " + Pages.points(anew);
    } else if (work.attempts().stream()
        .anyMatch(other -> other.marks() != 0 && !other.equals(counted))) {
      note = "comments give or take points on an attempt that does not count";
    } else if (counted.untried() != null && !scoring.policy().quick()) {
      note = counted.untried();
    }
    return new Row(work.student(), standing, work.extension(), outOf, state, note);
  }
}
