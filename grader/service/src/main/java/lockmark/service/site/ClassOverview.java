package lockmark.service.site;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import lockmark.pages.ClassPage;
import lockmark.pages.ClassRow;
import lockmark.protocol.result.Finding;
import lockmark.service.course.Course;
import lockmark.service.course.Gradebook;
import lockmark.service.store.Attempt;
import lockmark.service.store.FirstError;
import org.jspecify.annotations.Nullable;

/** Makes the rows of a class's page from a gradebook, reading as few reports as it can. */
final class ClassOverview {
  private ClassOverview() {}

  /** Only the example of each mistake gets its trace, so one report is read for each. */
  static List<ClassRow> rows(Course course, Gradebook gradebook) {
    Map<String, Attempt> counted = new HashMap<>();
    gradebook
        .rows()
        .forEach(
            row ->
                Optional.ofNullable(row.standing().counted())
                    .ifPresent(attempt -> counted.put(row.student().key(), attempt)));
    Map<String, FirstError> errors =
        course
            .submissions()
            .firstErrors(
                counted.values().stream()
                    .filter(attempt -> !"pass".equals(attempt.verdict()))
                    .toList());
    Map<String, FirstError> byKey = new HashMap<>();
    counted.forEach(
        (key, attempt) ->
            Optional.ofNullable(errors.get(attempt.id()))
                .ifPresent(error -> byKey.put(key, error)));

    List<ClassRow> brief =
        gradebook.rows().stream()
            .map(row -> row(course, row, byKey.get(row.student().key())))
            .toList();
    Map<String, List<Finding>> whole = new HashMap<>();
    for (ClassPage.Mistake mistake : ClassPage.mistakes(brief)) {
      ToIntFunction<String> steps = key -> requireNonNull(byKey.get(key)).steps();
      mistake.students().stream()
          .map(ClassRow::id)
          .filter(key -> steps.applyAsInt(key) > 0)
          .min(Comparator.comparingInt(steps))
          .ifPresent(
              key ->
                  course
                      .submissions()
                      .report(requireNonNull(counted.get(key)))
                      .ifPresent(report -> whole.put(key, report.findings())));
    }
    return brief.stream()
        .map(row -> row.withFindings(whole.getOrDefault(row.id(), row.findings())))
        .toList();
  }

  private static ClassRow row(Course course, Gradebook.Row row, @Nullable FirstError error) {
    Attempt counted = row.standing().counted();
    return new ClassRow(
        row.student().key(),
        row.student().name(),
        row.standing().daysLate() > 0,
        counted == null ? null : course.page("/submissions/" + counted.id()),
        row.score() == null || row.isSafeToExport() ? row.verdict() : row.state().toString(),
        row.score(),
        row.maxScore(),
        row.standing().override() == null ? null : row.comment(),
        error == null ? List.of() : List.of(error.finding()),
        error == null ? null : error.failedExtra(),
        row.note());
  }
}
