package lockmark.service.web;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import lockmark.assignment.Assignment;
import lockmark.report.Report;
import lockmark.service.course.Course;
import org.jspecify.annotations.Nullable;

/** One submission in a list, as its reader may see it. */
public record AttemptRow(
    String id,
    String student,
    String received,
    String status,
    @Nullable String verdict,
    @Nullable Double score) {

  static List<AttemptRow> of(Exchange exchange, Course course, Assignment assignment) {
    return course.submissions().of(assignment.id()).stream()
        .filter(exchange::maySee)
        .map(
            attempt -> {
              String received =
                  Instant.ofEpochMilli(attempt.received())
                      .truncatedTo(ChronoUnit.SECONDS)
                      .toString();
              if (exchange.caller().isInstructor()) {
                return new AttemptRow(
                    attempt.id(),
                    attempt.student(),
                    received,
                    attempt.status(),
                    attempt.verdict(),
                    attempt.score());
              }
              // The stored verdict and score would give hidden extras away.
              Optional<Report> visible = exchange.report(attempt);
              return new AttemptRow(
                  attempt.id(),
                  attempt.student(),
                  received,
                  attempt.status(),
                  visible.map(r -> r.verdict().toString()).orElse(null),
                  visible.map(Report::score).orElse(null));
            })
        .toList();
  }
}
