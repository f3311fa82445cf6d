package lockmark.service.course;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import lockmark.gradebook.Grade;

/**
 * The grades that may go to an LMS: none that could still fall, and one for each id.
 *
 * @param grades those of students who are left out have no score. They are there all the same, so
 *     that nobody else is taken for them when names are matched
 * @param leftOut how many students have no settled grade yet
 */
public record LmsExport(String title, List<Grade> grades, int leftOut) {

  public static LmsExport of(Course course, String assignment, boolean withDropped) {
    Gradebook gradebook = Gradebook.of(course, assignment, true);
    Predicate<Gradebook.Row> wanted = row -> withDropped || !row.student().dropped();
    Map<String, List<Gradebook.Row>> byId =
        gradebook.rows().stream()
            .collect(groupingBy(LmsExport::identity, LinkedHashMap::new, toList()));
    List<Gradebook.Row> rows =
        byId.values().stream()
            .map(
                same ->
                    same.stream().anyMatch(wanted)
                        ? theOne(same.stream().filter(wanted).toList())
                        : same.get(0))
            .toList();
    return new LmsExport(
        gradebook.assignment().title(),
        rows.stream()
            .map(row -> wanted.test(row) && row.isSafeToExport() ? row.exported() : withheld(row))
            .toList(),
        (int) rows.stream().filter(wanted).filter(row -> !row.isSafeToExport()).count());
  }

  private static Grade withheld(Gradebook.Row row) {
    return new Grade(
        row.student().asStudent(), "missing", null, row.maxScore(), false, "", null, "");
  }

  private static String identity(Gradebook.Row row) {
    return row.student()
        .identifiers()
        .findFirst()
        .map(id -> "id " + id.toLowerCase(Locale.ROOT))
        .orElse("key " + row.student().key());
  }

  /** Release 1.0.0 could store one person twice. The zero of the one without work must not win. */
  private static Gradebook.Row theOne(List<Gradebook.Row> rows) {
    List<Gradebook.Row> withWork =
        rows.stream()
            .filter(row -> row.standing().counted() != null || row.standing().override() != null)
            .toList();
    if (withWork.size() > 1) {
      throw Refusal.conflict(
          withWork.stream().map(row -> row.student().describe()).collect(joining(" and "))
              + " have the same "
              + identity(rows.get(0))
              + ", and each has a grade; merge them first");
    }
    return (withWork.isEmpty() ? rows : withWork).get(0);
  }
}
