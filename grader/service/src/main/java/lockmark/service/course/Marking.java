package lockmark.service.course;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.UUID;
import lockmark.intake.Intake;
import lockmark.intake.Rejection;
import lockmark.intake.SourceFile;
import lockmark.pages.Pages;
import lockmark.report.Report;
import lockmark.service.store.Attempt;
import lockmark.service.store.Comments;
import lockmark.service.store.History;
import lockmark.service.store.Member;
import org.jspecify.annotations.Nullable;

/** Staff's comments on an attempt, which may give or take points. */
public record Marking(Course course, Member actor, Attempt attempt) {

  /** A comment as the history shows it. */
  record Noted(
      String submission,
      @Nullable String file,
      @Nullable Integer line,
      String text,
      double points) {}

  /** The id of a new comment, and what about it may not have been meant. */
  public record Commented(String id, List<String> warnings) {}

  /** An attempt's Java files. One with nothing to grade has none, and its report says why. */
  public static List<SourceFile> sources(Course course, Attempt attempt) {
    try {
      return Intake.read(List.of(course.submissions().file(attempt)));
    } catch (Rejection e) {
      return List.of();
    }
  }

  /**
   * Without a line, the comment is on the whole attempt. The file is needed if there are several.
   */
  public Commented comment(
      @Nullable String file, @Nullable Integer line, String text, double points) {
    var comment =
        new Comments.Comment(
            UUID.randomUUID().toString(),
            actor.name(),
            course.clock().millis(),
            line == null ? null : fileWith(file, line),
            line,
            text,
            Report.round(points));
    return new Commented(comment.id(), change(null, comment));
  }

  private String fileWith(@Nullable String file, int line) {
    List<SourceFile> all = sources(course, attempt);
    List<SourceFile> named =
        all.stream().filter(source -> file == null || source.path().equals(file)).toList();
    if (named.size() != 1) {
      throw Refusal.invalid(
              "name one of the attempt's files: "
                  + all.stream().limit(20).map(SourceFile::path).collect(joining(", ")))
          .about("path");
    }
    long lines = named.get(0).text().lines().count();
    if (line < 1 || line > lines) {
      throw Refusal.invalid(named.get(0).path() + " has the lines 1 to " + lines).about("line");
    }
    return named.get(0).path();
  }

  /** Gives the warnings. */
  public List<String> remove(String id) {
    return course.change(
        () ->
            change(
                course.comments().of(attempt).stream()
                    .filter(comment -> comment.id().equals(id))
                    .findFirst()
                    .orElseThrow(() -> Refusal.notFound("this attempt has no such comment")),
                null));
  }

  private List<String> change(
      Comments.@Nullable Comment removed, Comments.@Nullable Comment added) {
    return course.change(
        () -> {
          Member student = course.members().current(attempt.student());
          var grade = GradeSnapshot.of(course, attempt.assignment(), student);
          if (removed != null) {
            course.comments().remove(attempt, removed);
          }
          if (added != null) {
            course.comments().add(attempt, actor, added);
          }
          course
              .history()
              .add(
                  actor,
                  History.Kind.COMMENT,
                  attempt.assignment(),
                  student,
                  noted(removed),
                  noted(added));
          grade.recordChanges(actor);
          return added == null || added.points() == 0 ? List.of() : warnings(student);
        });
  }

  private List<String> warnings(Member student) {
    Gradebook.Row row =
        Gradebook.rowOf(course, course.policies().of(attempt.assignment()), student);
    Attempt counted = row.standing().counted();
    Double score = row.score();
    if (row.standing().override() != null) {
      return List.of("the points have no effect while the score is overridden");
    } else if (counted == null || !counted.id().equals(attempt.id())) {
      return List.of("the points have no effect, since another attempt counts");
    }
    return score != null && score > row.maxScore()
        ? List.of("the score is now above the maximum of " + Pages.points(row.maxScore()))
        : List.of();
  }

  private @Nullable Noted noted(Comments.@Nullable Comment comment) {
    return comment == null
        ? null
        : new Noted(attempt.id(), comment.file(), comment.line(), comment.text(), comment.points());
  }
}
