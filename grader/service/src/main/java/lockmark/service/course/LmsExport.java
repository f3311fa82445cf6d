package lockmark.service.course;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import lockmark.gradebook.Grade;

/**
 * The grades that may go to an LMS: none that could still fall, and one for each id.
 *
 * @param leftOut how many students have no such grade yet
 */
public record LmsExport(List<Grade> grades, int leftOut) {

  public static LmsExport of(Gradebook gradebook) {
    Map<String, List<Gradebook.Row>> byId =
        gradebook.rows().stream()
            .collect(groupingBy(LmsExport::identity, LinkedHashMap::new, toList()));
    List<Gradebook.Row> rows = byId.values().stream().map(LmsExport::theOne).toList();
    List<Grade> grades =
        rows.stream().filter(Gradebook.Row::isSafeToExport).map(Gradebook.Row::exported).toList();
    return new LmsExport(grades, rows.size() - grades.size());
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
