package lockmark.service.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import lockmark.intake.Upload;
import lockmark.report.Report;
import lockmark.report.ReportJson;
import org.jspecify.annotations.Nullable;

/** What was handed in to a course, and the reports on it. */
public final class Submissions {
  private static final String SELECT = Attempt.SELECT + "WHERE course = ? ";
  private static final int IDS_AT_ONCE = 500;
  private static final String OLDEST_FIRST = " ORDER BY received, ordinal, id";

  private final Database database;
  private final String course;

  public Submissions(Database database, String course) {
    this.database = database;
    this.course = course;
  }

  /** An upload as it arrived. */
  public record Arrival(
      String assignment,
      Member uploader,
      Upload file,
      boolean quick,
      @Nullable String idempotencyKey,
      long received) {}

  /** Stores a submission. The course must be locked. */
  public Attempt add(Member student, Arrival arrival) {
    String id = UUID.randomUUID().toString();
    int size = arrival.file().bytes().length;
    database.update(
        """
        INSERT INTO submissions (id, course, assignment, student, uploaded_by, received, ordinal, quick, idempotency_key, size_bytes)
        VALUES (?, ?, ?, ?, ?, ?, (SELECT changes FROM courses WHERE id = ?), ?, ?, ?)""",
        id,
        course,
        arrival.assignment(),
        student.id(),
        arrival.uploader().id(),
        arrival.received(),
        course,
        arrival.quick(),
        arrival.idempotencyKey(),
        size);
    database.update(
        "INSERT INTO submission_files VALUES (?, ?, ?)",
        id,
        arrival.file().path(),
        arrival.file().bytes());
    database.update(
        "UPDATE courses SET stored_bytes = stored_bytes + ?, changes = changes + 1 WHERE id = ?",
        size,
        course);
    return Attempt.queued(id, student, arrival.assignment(), arrival.received(), arrival.quick());
  }

  /** Notes that the same upload has arrived once more. */
  public void countRepeat(Attempt attempt) {
    database.update("UPDATE submissions SET uploads = uploads + 1 WHERE id = ?", attempt.id());
  }

  public Optional<Attempt> find(String id) {
    return database.first(Attempt.class, SELECT + "AND id = ?", course, id);
  }

  public Optional<Attempt> withKey(String assignment, Member student, String idempotencyKey) {
    return database.first(
        Attempt.class,
        SELECT + "AND assignment = ? AND student = ? AND idempotency_key = ?",
        course,
        assignment,
        student.id(),
        idempotencyKey);
  }

  /** The oldest first. */
  public List<Attempt> of(String assignment) {
    return database.list(
        Attempt.class, SELECT + "AND assignment = ?" + OLDEST_FIRST, course, assignment);
  }

  /** The oldest first. */
  public List<Attempt> of(String assignment, Member student) {
    return database.list(
        Attempt.class,
        SELECT + "AND assignment = ? AND student = ?" + OLDEST_FIRST,
        course,
        assignment,
        student.id());
  }

  /** Those of some students at all assignments, the oldest first. */
  public List<Attempt> of(List<Member> students) {
    return students.isEmpty()
        ? List.of()
        : database.list(
            Attempt.class,
            Attempt.SELECT
                + "WHERE student IN ("
                + Database.places(students.size())
                + ")"
                + OLDEST_FIRST,
            students.stream().map(Member::id).toArray());
  }

  /** How many enrolled students have handed in. */
  public long handedIn(String assignment) {
    return database.number(
        """
        SELECT COUNT(*) FROM people WHERE course = ? AND role = 'STUDENT' AND NOT dropped
          AND EXISTS (SELECT 1 FROM submissions WHERE submissions.course = people.course AND assignment = ? AND student = people.id)""",
        course,
        assignment);
  }

  private record Brief(String submission, String mistake) {}

  /** By the attempt's id, for those of them that have an error. */
  public Map<String, FirstError> firstErrors(List<Attempt> attempts) {
    Map<String, FirstError> errors = new HashMap<>();
    for (int from = 0; from < attempts.size(); from += IDS_AT_ONCE) {
      Object[] ids = attempts.stream().skip(from).limit(IDS_AT_ONCE).map(Attempt::id).toArray();
      database
          .list(
              Brief.class,
              "SELECT submission, mistake FROM reports WHERE mistake IS NOT NULL AND submission IN ("
                  + Database.places(ids.length)
                  + ")",
              ids)
          .forEach(row -> errors.put(row.submission(), FirstError.read(row.mistake())));
    }
    return errors;
  }

  /** What a student's limits apply to: their uploads since some time, and the size of them all. */
  public record Usage(long recentUploads, long storedBytes) {}

  public Usage usage(Member student, long since) {
    return database
        .first(
            Usage.class,
            """
            SELECT COALESCE(SUM(CASE WHEN received > ? THEN uploads ELSE 0 END), 0), COALESCE(SUM(size_bytes), 0)
            FROM submissions WHERE student = ?""",
            since,
            student.id())
        .orElseThrow();
  }

  /** How many of the assignment's reports are quick ones that are about to be replaced. */
  public long provisional(String assignment) {
    return database.number(
        "SELECT COUNT(*) FROM submissions WHERE status IN ('queued', 'running') AND provisional AND course = ? AND assignment = ?",
        course,
        assignment);
  }

  public Upload file(Attempt attempt) {
    return database
        .first(
            Upload.class,
            "SELECT file_name AS path, content AS bytes FROM submission_files WHERE submission = ?",
            attempt.id())
        .orElseThrow();
  }

  /** The instructor's report. During a regrade it is the earlier one. */
  public Optional<Report> report(Attempt attempt) {
    return database
        .first(String.class, "SELECT report FROM reports WHERE submission = ?", attempt.id())
        .map(
            json -> {
              try {
                return ReportJson.read(json.getBytes(UTF_8));
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
            });
  }

  /**
   * Stores the report of the attempt's round, unless that round is over: the first report stands. A
   * provisional report begins the next round.
   */
  public void finish(Attempt attempt, Report report, boolean provisional) {
    var summary = ReportSummary.of(report);
    int changed =
        database.update(
            """
            UPDATE submissions SET status = ?, round = round + ?, tries = 0, provisional = ?, verdict = ?, score = ?, max_score = ?,
              invalid = ?, visible_verdict = ?, visible_score = ?, visible_max_score = ?, untried = ?
            WHERE id = ? AND round = ? AND status <> 'done'""",
            provisional ? "queued" : "done",
            provisional ? 1 : 0,
            provisional,
            report.verdict().toString(),
            report.score(),
            summary.maxScore(),
            summary.invalid(),
            summary.visibleVerdict(),
            summary.visibleScore(),
            summary.visibleMaxScore(),
            summary.untried(),
            attempt.id(),
            attempt.round());
    if (changed > 0) {
      database.update(
          "INSERT INTO reports VALUES (?, ?, ?) ON CONFLICT (submission) DO UPDATE SET mistake = excluded.mistake, report = excluded.report",
          attempt.id(),
          summary.mistake(),
          ReportJson.write(report));
    }
  }

  /** Replaces that round's report by one with the same score, unless another round has begun. */
  public void amend(Attempt attempt, Report report) {
    database.update(
        """
        UPDATE reports SET mistake = ?, report = ?
        WHERE submission IN (SELECT id FROM submissions WHERE id = ? AND round = ? AND status = 'done')""",
        FirstError.json(report),
        ReportJson.write(report),
        attempt.id(),
        attempt.round());
  }

  /**
   * Begins a new round for the assignment's submissions, and gives how many they are.
   *
   * @param student null for everyone's
   */
  public int reopen(String assignment, @Nullable Member student) {
    String sql =
        """
        UPDATE submissions SET status = 'queued', round = round + 1, tries = 0, provisional = FALSE, legacy = FALSE
        WHERE course = ? AND assignment = ?""";
    return student == null
        ? database.update(sql, course, assignment)
        : database.update(sql + " AND student = ?", course, assignment, student.id());
  }

  /** Puts the assignment's attempts under the present rules for which one counts. */
  public void countAnew(String assignment) {
    database.update(
        "UPDATE submissions SET legacy = FALSE WHERE legacy AND course = ? AND assignment = ?",
        course,
        assignment);
  }

  /** The same for one student's. */
  public void countAnew(String assignment, Member student) {
    database.update(
        "UPDATE submissions SET legacy = FALSE WHERE legacy AND assignment = ? AND student = ?",
        assignment,
        student.id());
  }

  /** Gives all of one student's submissions to another, and tells which those were. */
  public List<String> move(Member from, Member to) {
    List<String> moved =
        database.list(
            String.class, "SELECT id FROM submissions WHERE student = ?" + OLDEST_FIRST, from.id());
    database.update(
        """
        UPDATE submissions SET idempotency_key = NULL WHERE student = ? AND EXISTS (
          SELECT 1 FROM submissions other
          WHERE other.student = ? AND other.assignment = submissions.assignment AND other.idempotency_key = submissions.idempotency_key)""",
        from.id(),
        to.id());
    database.update("UPDATE submissions SET student = ? WHERE student = ?", to.id(), from.id());
    return moved;
  }
}
