package lockmark.service.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import lockmark.intake.Upload;
import lockmark.report.Report;
import lockmark.report.ReportJson;
import org.jspecify.annotations.Nullable;

/** What was handed in, and how far its grading has got. A regrade begins a new round. */
public final class Submissions {
  private static final String SELECT =
      "SELECT id, assignment, student, received, quick, status, round, tries, verdict, score FROM submissions ";

  /** A submission without its file and report. The score includes hidden extras. */
  public record Attempt(
      String id,
      String assignment,
      String student,
      long received,
      boolean quick,
      String status,
      int round,
      int tries,
      @Nullable String verdict,
      @Nullable Double score) {}

  private final Database database;

  public Submissions(Database database) {
    this.database = database;
  }

  /**
   * Stores a submission durably. With a key that was used before, gives the earlier one instead.
   */
  public Attempt add(
      String assignment,
      String student,
      Upload file,
      boolean quick,
      @Nullable String idempotencyKey) {
    String id = UUID.randomUUID().toString();
    database.update(
        "INSERT INTO submissions (id, assignment, student, received, quick, idempotency_key, status, round, tries, file_name, content) VALUES (?, ?, ?, ?, ?, ?, 'queued', 0, 0, ?, ?) ON CONFLICT DO NOTHING",
        id,
        assignment,
        student,
        System.currentTimeMillis(),
        quick,
        idempotencyKey,
        file.path(),
        file.bytes());
    return (idempotencyKey == null ? find(id) : withKey(assignment, student, idempotencyKey))
        .orElseThrow();
  }

  public Optional<Attempt> withKey(String assignment, String student, String key) {
    return database.first(
        Attempt.class,
        SELECT + "WHERE assignment = ? AND student = ? AND idempotency_key = ?",
        assignment,
        student,
        key);
  }

  public Optional<Attempt> find(String id) {
    return database.first(Attempt.class, SELECT + "WHERE id = ?", id);
  }

  /** The oldest first. */
  public List<Attempt> of(String assignment) {
    return database.list(
        Attempt.class, SELECT + "WHERE assignment = ? ORDER BY received, id", assignment);
  }

  public List<Attempt> unfinished() {
    return database.list(
        Attempt.class, SELECT + "WHERE status IN ('queued', 'running') ORDER BY received");
  }

  /** The names of the jobs in those two queues. */
  public List<String> jobs(String queue, String otherQueue) {
    return database.list(
        String.class,
        "SELECT task_instance FROM scheduled_tasks WHERE task_name IN (?, ?)",
        queue,
        otherQueue);
  }

  public int unfinishedOf(String student) {
    return database
        .first(
            Integer.class,
            "SELECT COUNT(*) FROM submissions WHERE student = ? AND status <> 'done'",
            student)
        .orElse(0);
  }

  public int countSince(String student, long since) {
    return database
        .first(
            Integer.class,
            "SELECT COUNT(*) FROM submissions WHERE student = ? AND received > ?",
            student,
            since)
        .orElse(0);
  }

  public Map<String, Integer> countsByStatus() {
    Map<String, Integer> counts = new LinkedHashMap<>();
    for (String status : List.of("queued", "running", "done")) {
      counts.put(
          status,
          database
              .first(Integer.class, "SELECT COUNT(*) FROM submissions WHERE status = ?", status)
              .orElse(0));
    }
    return counts;
  }

  public Upload file(String id) {
    return database
        .first(
            Upload.class,
            "SELECT file_name AS path, content AS bytes FROM submissions WHERE id = ?",
            id)
        .orElseThrow();
  }

  /** The instructor's report. During a regrade it is the earlier one. */
  public Optional<Report> report(String id) {
    return database
        .first(String.class, "SELECT report FROM submissions WHERE id = ?", id)
        .map(
            json -> {
              try {
                return ReportJson.read(json.getBytes(UTF_8));
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
            });
  }

  /** Counts one more try at that round. Empty if the round is over, as when a job is run twice. */
  public Optional<Attempt> begin(String id, int round) {
    int changed =
        database.update(
            "UPDATE submissions SET status = 'running', tries = tries + 1 WHERE id = ? AND round = ? AND status <> 'done'",
            id,
            round);
    return changed == 0 ? Optional.empty() : find(id);
  }

  /** The first report of a round stands. */
  public void finish(String id, int round, Report report) {
    database.update(
        "UPDATE submissions SET status = 'done', verdict = ?, score = CAST(? AS DOUBLE PRECISION), report = ? WHERE id = ? AND round = ? AND status <> 'done'",
        report.verdict().toString(),
        report.score(),
        ReportJson.write(report),
        id,
        round);
  }

  /** Gives how many submissions will be graded again. */
  public int reopen(String assignment) {
    return database.update(
        "UPDATE submissions SET status = 'queued', round = round + 1, tries = 0 WHERE assignment = ?",
        assignment);
  }
}
