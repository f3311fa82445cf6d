package lockmark.service.store;

import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Students' requests that staff look at a grade again. */
public final class RegradeRequests {
  /**
   * One request.
   *
   * @param student their key
   * @param answer null while it is open
   */
  public record Plea(
      String id,
      String assignment,
      String student,
      String name,
      long askedAt,
      String reason,
      @Nullable String answer) {}

  private static final String SELECT =
      """
      SELECT requests.id, assignment, handle, name, asked_at, reason, answer
      FROM regrade_requests requests JOIN people ON people.id = student WHERE requests.course = ?""";
  private static final String OLDEST_FIRST = " ORDER BY asked_at, requests.id";

  private final Database database;
  private final String course;

  public RegradeRequests(Database database, String course) {
    this.database = database;
    this.course = course;
  }

  /** The oldest first. */
  public List<Plea> all() {
    return database.list(Plea.class, SELECT + OLDEST_FIRST, course);
  }

  /** The oldest first. */
  public List<Plea> of(Member student) {
    return database.list(
        Plea.class, SELECT + " AND student = ?" + OLDEST_FIRST, course, student.id());
  }

  /** The oldest first. */
  public List<Plea> of(String assignment, Member student) {
    return of(student).stream().filter(plea -> plea.assignment().equals(assignment)).toList();
  }

  public Optional<Plea> find(String id) {
    return database.first(Plea.class, SELECT + " AND requests.id = ?", course, id);
  }

  public long open() {
    return database.number(
        "SELECT COUNT(*) FROM regrade_requests WHERE course = ? AND answer IS NULL", course);
  }

  /** Gives its id. */
  public String add(String assignment, Member student, String reason, long now) {
    String id = UUID.randomUUID().toString();
    database.update(
        "INSERT INTO regrade_requests VALUES (?, ?, ?, ?, ?, ?, NULL)",
        id,
        course,
        assignment,
        student.id(),
        now,
        reason);
    return id;
  }

  public void answer(Plea plea, String answer) {
    database.update("UPDATE regrade_requests SET answer = ? WHERE id = ?", answer, plea.id());
  }

  public void move(Member from, Member to) {
    database.update(
        "UPDATE regrade_requests SET student = ? WHERE student = ?", to.id(), from.id());
  }
}
