package lockmark.service.store;

import static java.util.stream.Collectors.toMap;

import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The deadlines that single students have been given. */
public final class Extensions {
  /** One row. */
  public record Row(String student, long deadline) {}

  private static final String WHERE = " WHERE course = ? AND assignment = ?";

  private final Database database;
  private final String course;

  public Extensions(Database database, String course) {
    this.database = database;
    this.course = course;
  }

  /** By the student's id. */
  public Map<String, Long> of(String assignment) {
    return database
        .list(Row.class, "SELECT student, deadline FROM extensions" + WHERE, course, assignment)
        .stream()
        .collect(toMap(Row::student, Row::deadline));
  }

  public Optional<Long> of(String assignment, Member student) {
    return database.first(
        Long.class,
        "SELECT deadline FROM extensions" + WHERE + " AND student = ?",
        course,
        assignment,
        student.id());
  }

  /** Null takes the extension away. */
  public void set(String assignment, Member student, @Nullable Long deadline) {
    database.update(
        "DELETE FROM extensions" + WHERE + " AND student = ?", course, assignment, student.id());
    if (deadline != null) {
      database.update(
          "INSERT INTO extensions VALUES (?, ?, ?, ?)", course, assignment, student.id(), deadline);
    }
  }
}
