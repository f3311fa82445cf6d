package lockmark.service.store;

import static java.util.stream.Collectors.toMap;

import java.util.Map;
import java.util.Optional;
import lockmark.gradebook.Adjustment;
import org.jspecify.annotations.Nullable;

/** The scores that staff have set by hand. */
public final class ScoreOverrides {
  /** One row. */
  public record Row(String student, double score, String remark) {
    Adjustment adjustment() {
      return new Adjustment(score, remark);
    }
  }

  private static final String WHERE = " WHERE course = ? AND assignment = ?";
  private static final String SELECT = "SELECT student, score, remark FROM overrides" + WHERE;

  private final Database database;
  private final String course;

  public ScoreOverrides(Database database, String course) {
    this.database = database;
    this.course = course;
  }

  /** By the student's id. */
  public Map<String, Adjustment> of(String assignment) {
    return database.list(Row.class, SELECT, course, assignment).stream()
        .collect(toMap(Row::student, Row::adjustment));
  }

  public Optional<Adjustment> of(String assignment, Member student) {
    return database
        .first(Row.class, SELECT + " AND student = ?", course, assignment, student.id())
        .map(Row::adjustment);
  }

  /** Null takes the override away. */
  public void set(String assignment, Member student, @Nullable Adjustment override) {
    database.update(
        "DELETE FROM overrides" + WHERE + " AND student = ?", course, assignment, student.id());
    if (override != null) {
      database.update(
          "INSERT INTO overrides VALUES (?, ?, ?, ?, ?)",
          course,
          assignment,
          student.id(),
          override.score(),
          override.comment());
    }
  }
}
