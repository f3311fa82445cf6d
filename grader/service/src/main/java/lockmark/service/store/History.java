package lockmark.service.store;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.UncheckedIOException;
import java.time.Clock;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import lockmark.protocol.result.Names;
import org.jspecify.annotations.Nullable;

/** Every change to a course's grades, deadlines and roster. It is only added to. */
public final class History {
  private static final ObjectMapper JSON = new ObjectMapper();

  /** What was changed. */
  public enum Kind {
    COURSE,
    STUDENT,
    MERGE,
    TOKENS,
    ASSIGNMENT,
    EXTENSION,
    OVERRIDE,
    REGRADE,
    GRADE,
    STAFF,
    COMMENT,
    REQUEST,
    RELEASE,
    LMS
  }

  /**
   * One change.
   *
   * @param actor the key of whoever made it; null for the grader
   * @param student their key
   * @param oldValue JSON; null if there was nothing before
   */
  public record Entry(
      long ordinal,
      long madeAt,
      @Nullable String actor,
      String kind,
      @Nullable String assignment,
      @Nullable String student,
      @Nullable String oldValue,
      @Nullable String newValue) {}

  private final Database database;
  private final String course;
  private final Clock clock;

  public History(Database database, String course, Clock clock) {
    this.database = database;
    this.course = course;
    this.clock = clock;
  }

  /**
   * Adds an entry, unless before and after are equal. The course must be locked.
   *
   * @param actor null for the grader
   */
  public void add(
      @Nullable Member actor,
      Kind kind,
      @Nullable String assignment,
      @Nullable Member student,
      @Nullable Object before,
      @Nullable Object after) {
    if (!Objects.equals(before, after)) {
      database.update(
          "INSERT INTO history VALUES (?, (SELECT COALESCE(MAX(ordinal), 0) + 1 FROM history WHERE course = ?), ?, ?, ?, ?, ?, ?, ?)",
          course,
          course,
          clock.millis(),
          actor == null ? null : actor.id(),
          Names.of(kind),
          assignment,
          student == null ? null : student.id(),
          json(before),
          json(after));
    }
  }

  private static @Nullable String json(@Nullable Object value) {
    try {
      return value == null ? null : JSON.writeValueAsString(value);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * The latest entries, the oldest first.
   *
   * @param assignment null for any
   * @param student null for any; those merged into them are included
   */
  public List<Entry> latest(int most, @Nullable String assignment, @Nullable Member student) {
    var sql =
        new StringBuilder(
            """
            SELECT ordinal, made_at, actors.handle AS actor, kind, assignment, students.handle AS student, old_value, new_value
            FROM history LEFT JOIN people actors ON actors.id = history.actor LEFT JOIN people students ON students.id = history.student
            WHERE history.course = ?""");
    List<Object> values = new ArrayList<>(List.of(course));
    if (assignment != null) {
      sql.append(" AND assignment = ?");
      values.add(assignment);
    }
    if (student != null) {
      sql.append(" AND history.student IN (SELECT id FROM people WHERE id = ? OR merged_into = ?)");
      values.addAll(List.of(student.id(), student.id()));
    }
    values.add(most);
    List<Entry> entries =
        new ArrayList<>(
            database.list(Entry.class, sql + " ORDER BY ordinal DESC LIMIT ?", values.toArray()));
    Collections.reverse(entries);
    return entries;
  }
}
