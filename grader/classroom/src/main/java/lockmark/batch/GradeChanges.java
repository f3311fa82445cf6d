package lockmark.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lockmark.gradebook.Csv;
import lockmark.gradebook.Gradebooks;
import lockmark.gradebook.SheetException;

/** How a run's grades.csv differs from the last one's. */
final class GradeChanges {
  private static final List<String> HEADER =
      List.of("time", "user", "student", "change", "before", "after");
  private static final List<String> WATCHED =
      List.of("verdict", "score", "max_score", "graded_score", "late", "name", "id", "comment");

  private final Map<String, Map<String, String>> before;
  private final Map<String, Map<String, String>> after;

  /** The last run's file is missing on the first run, and a damaged one counts as missing. */
  GradeChanges(Path last, String next) throws IOException {
    Map<String, Map<String, String>> old;
    try {
      old = Files.exists(last) ? byKey(Files.readAllBytes(last)) : Map.of();
    } catch (SheetException e) {
      old = Map.of();
    }
    before = old;
    after = byKey(next.getBytes(UTF_8));
  }

  private static Map<String, Map<String, String>> byKey(byte[] grades) {
    Map<String, Map<String, String>> rows = new LinkedHashMap<>();
    Gradebooks.parse("grades.csv", grades)
        .forEach(row -> rows.put(row.getOrDefault("student", ""), row));
    return rows;
  }

  /** What the last run had in this column for the student; empty if it had nothing. */
  String was(String key, String column) {
    return before.getOrDefault(key, Map.of()).getOrDefault(column, "");
  }

  /** Those who had handed in at the last run, and now have not. */
  List<String> vanished() {
    return before.keySet().stream()
        .filter(key -> !was(key, "verdict").equals("missing"))
        .filter(
            key ->
                after
                    .getOrDefault(key, Map.of())
                    .getOrDefault("verdict", "missing")
                    .equals("missing"))
        .toList();
  }

  /** The file is only ever added to. */
  void appendTo(Path file, Instant now) throws IOException {
    List<List<String>> changes = new ArrayList<>();
    after.forEach(
        (key, row) -> {
          if (!before.containsKey(key)) {
            changes.add(List.of(key, "added", "", summary(row)));
            return;
          }
          for (String column : WATCHED) {
            if (!was(key, column).equals(row.get(column))) {
              changes.add(List.of(key, column, was(key, column), row.getOrDefault(column, "")));
            }
          }
        });
    before.forEach(
        (key, row) -> {
          if (!after.containsKey(key)) {
            changes.add(List.of(key, "removed", summary(row), ""));
          }
        });
    List<List<String>> rows = new ArrayList<>(Files.exists(file) ? List.of() : List.of(HEADER));
    for (List<String> change : changes) {
      List<String> row = new ArrayList<>(change);
      row.addAll(
          0,
          List.of(
              now.truncatedTo(ChronoUnit.SECONDS).toString(), System.getProperty("user.name", "")));
      rows.add(row);
    }
    if (!rows.isEmpty()) {
      Files.writeString(
          file,
          Csv.text(rows),
          StandardOpenOption.CREATE,
          StandardOpenOption.APPEND,
          StandardOpenOption.SYNC);
    }
  }

  private static String summary(Map<String, String> row) {
    String score = row.getOrDefault("score", "");
    return row.get("verdict")
        + (score.isEmpty() ? "" : ", " + score + " of " + row.get("max_score"));
  }
}
