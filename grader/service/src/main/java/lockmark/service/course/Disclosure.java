package lockmark.service.course;

import java.util.List;
import java.util.Optional;
import lockmark.protocol.result.Repair;
import lockmark.report.Report;
import lockmark.service.store.Attempt;
import lockmark.service.store.Comments;
import lockmark.service.store.Member;
import lockmark.service.store.Policy;
import org.jspecify.annotations.Nullable;

/** How much of an assignment's results someone may see. Every route that shows any asks this. */
public record Disclosure(Course course, boolean staff, boolean released) {

  public static Disclosure of(Course course, Member reader, Policy policy) {
    return new Disclosure(course, reader.isStaff(), policy.released() && policy.published());
  }

  /** Whether hidden extras and staff's comments are shown. */
  public boolean isWhole() {
    return staff || released;
  }

  public Attempt attempt(Attempt attempt) {
    return isWhole() ? attempt : attempt.beforeRelease();
  }

  /** Once it is there. The release does not show a repair, since that gives the answer away. */
  public Optional<Report> report(Attempt attempt) {
    return Optional.of(attempt)
        .filter(Attempt::isAnswered)
        .flatMap(course.submissions()::report)
        .map(
            report ->
                staff ? report : released ? report.withoutHiddenRepair() : report.withoutHidden());
  }

  /** The points in the reader's report that come from a repair which they are not shown. */
  public double unexplainedCredit(Attempt attempt) {
    return Optional.of(attempt)
        .filter(one -> released && !staff && one.isAnswered())
        .flatMap(course.submissions()::report)
        .stream()
        .flatMap(report -> report.eachPart().stream())
        .flatMap(part -> part.repair().stream())
        .filter(Repair::hidden)
        .mapToDouble(Repair::points)
        .sum();
  }

  /** None without an attempt. */
  public List<Comments.Comment> comments(@Nullable Attempt attempt) {
    return attempt != null && isWhole() ? course.comments().of(attempt) : List.of();
  }
}
