package lockmark.service.store;

import java.util.List;
import java.util.Optional;
import lockmark.gradebook.Adjustment;
import org.jspecify.annotations.Nullable;

/** The published assignments, with their deadlines, extensions and overrides. */
public final class Policies {
  private static final String SELECT =
      "SELECT id, revision, deadline, penalty_per_day, penalty_cap, best FROM assignments ";

  /**
   * How an assignment is marked.
   *
   * @param revision how often an archive has been uploaded for it; 0 for one of the catalog
   * @param penaltyPerDay percent of the score, for each day begun after the deadline
   * @param best whether the best attempt counts, and not the last
   */
  public record Policy(
      String id,
      int revision,
      @Nullable Long deadline,
      double penaltyPerDay,
      double penaltyCap,
      boolean best) {
    public static Policy plain(String id) {
      return new Policy(id, 0, null, 0, 100, false);
    }
  }

  private final Database database;

  public Policies(Database database) {
    this.database = database;
  }

  public List<Policy> all() {
    return database.list(Policy.class, SELECT + "ORDER BY id");
  }

  public Optional<Policy> find(String id) {
    return database.first(Policy.class, SELECT + "WHERE id = ?", id);
  }

  public void save(Policy policy) {
    database.update(
        "INSERT INTO assignments (id, revision, deadline, penalty_per_day, penalty_cap, best) VALUES (?, 0, CAST(? AS BIGINT), ?, ?, ?) ON CONFLICT (id) DO UPDATE SET"
            + " deadline = excluded.deadline, penalty_per_day = excluded.penalty_per_day, penalty_cap = excluded.penalty_cap, best = excluded.best",
        policy.id(),
        policy.deadline(),
        policy.penaltyPerDay(),
        policy.penaltyCap(),
        policy.best());
  }

  public void saveArchive(String id, byte[] archive) {
    database.update(
        "INSERT INTO assignments (id, archive, revision, penalty_per_day, penalty_cap, best) VALUES (?, ?, 1, 0, 100, ?)"
            + " ON CONFLICT (id) DO UPDATE SET archive = excluded.archive, revision = assignments.revision + 1",
        id,
        archive,
        false);
  }

  public byte[] archive(String id) {
    return database
        .first(byte[].class, "SELECT archive FROM assignments WHERE id = ?", id)
        .orElseThrow();
  }

  /** Null takes the extension away. */
  public void extend(String assignment, String student, @Nullable Long deadline) {
    if (deadline == null) {
      database.update(
          "DELETE FROM extensions WHERE assignment = ? AND student = ?", assignment, student);
    } else {
      database.update(
          "INSERT INTO extensions VALUES (?, ?, ?) ON CONFLICT (assignment, student) DO UPDATE SET deadline = excluded.deadline",
          assignment,
          student,
          deadline);
    }
  }

  /** The student's own deadline, or else everyone's. */
  public Optional<Long> deadline(Policy policy, String student) {
    return database
        .first(
            Long.class,
            "SELECT deadline FROM extensions WHERE assignment = ? AND student = ?",
            policy.id(),
            student)
        .or(() -> Optional.ofNullable(policy.deadline()));
  }

  /** Null takes the override away. */
  public void override(String assignment, String student, @Nullable Adjustment adjustment) {
    if (adjustment == null) {
      database.update(
          "DELETE FROM overrides WHERE assignment = ? AND student = ?", assignment, student);
    } else {
      database.update(
          "INSERT INTO overrides VALUES (?, ?, ?, ?) ON CONFLICT (assignment, student) DO UPDATE SET score = excluded.score, remark = excluded.remark",
          assignment,
          student,
          adjustment.score(),
          adjustment.comment());
    }
  }

  public Optional<Adjustment> override(String assignment, String student) {
    return database.first(
        Adjustment.class,
        "SELECT score, remark AS comment FROM overrides WHERE assignment = ? AND student = ?",
        assignment,
        student);
  }
}
