package lockmark.service.course;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import lockmark.gradebook.Adjustment;
import lockmark.pages.Pages;
import lockmark.service.store.History;
import lockmark.service.store.Member;
import org.jspecify.annotations.Nullable;

/** What staff change for one student in one assignment: their deadline and their score. */
public record Adjustments(Course course, Member actor, String assignment) {
  /** Whom a change was made for, and what about it may not have been meant. */
  public record Made(Member student, List<String> warnings) {}

  /** Null takes the extension away. */
  public Made extend(String name, @Nullable Long deadline) {
    return course.change(
        () -> {
          Member student = new Enrolment(course, actor).find(name);
          var grade = GradeSnapshot.of(course, assignment, student);
          saveExtension(student, deadline);
          grade.recordChanges(actor);
          List<String> warnings = warningsAbout(student);
          Long common = course.policies().of(assignment).deadline();
          if (deadline != null && common == null) {
            warnings.add("the extension has no effect while the assignment has no deadline");
          } else if (deadline != null && common != null && deadline <= common) {
            warnings.add(
                "the extension has no effect, since the class has until "
                    + course.times().words(common));
          }
          return new Made(student, warnings);
        });
  }

  /**
   * Sets the score, the comment, or both. What is null stays as it is; if both are, the override is
   * taken away.
   */
  public Made override(String name, @Nullable Double score, @Nullable String comment) {
    return course.change(
        () -> {
          Member student = new Enrolment(course, actor).find(name);
          Optional<Adjustment> old = course.overrides().of(assignment, student);
          Adjustment override = null;
          if (score != null) {
            override =
                new Adjustment(
                    score, comment != null ? comment : old.map(Adjustment::comment).orElse(""));
          } else if (comment != null) {
            override =
                old.map(kept -> new Adjustment(kept.score(), comment))
                    .orElseThrow(
                        () ->
                            Refusal.invalid(
                                student.key()
                                    + " has no override to comment on; give a score too"));
          }
          var grade = GradeSnapshot.of(course, assignment, student);
          saveOverride(student, override);
          grade.recordChanges(actor);
          List<String> warnings = warningsAbout(student);
          Double most = course.assignments().summary(course.policies().of(assignment)).maxScore();
          if (score != null && most != null && score > most) {
            warnings.add(aboveMaximum(student, score, most));
          }
          return new Made(student, warnings);
        });
  }

  static String aboveMaximum(Member student, double score, double most) {
    return "the override of %s for %s is above the maximum of %s"
        .formatted(Pages.points(score), student.describe(), Pages.points(most));
  }

  private static List<String> warningsAbout(Member student) {
    List<String> warnings = new ArrayList<>();
    if (student.dropped()) {
      warnings.add(student.describe() + " was dropped, and is not in the gradebook");
    }
    return warnings;
  }

  /** The course must be locked. */
  void saveExtension(Member student, @Nullable Long deadline) {
    Long old = course.extensions().of(assignment, student).orElse(null);
    if (!Objects.equals(old, deadline)) {
      course.policies().mention(assignment);
      course.extensions().set(assignment, student, deadline);
      course.submissions().countAnew(assignment, student);
      course
          .history()
          .add(actor, History.Kind.EXTENSION, assignment, student, shown(old), shown(deadline));
    }
  }

  private @Nullable Map<String, String> shown(@Nullable Long deadline) {
    return deadline == null ? null : Map.of("deadline", course.times().iso(deadline));
  }

  /** The course must be locked. */
  void saveOverride(Member student, @Nullable Adjustment override) {
    Adjustment old = course.overrides().of(assignment, student).orElse(null);
    course.policies().mention(assignment);
    course.overrides().set(assignment, student, override);
    course.history().add(actor, History.Kind.OVERRIDE, assignment, student, old, override);
  }
}
