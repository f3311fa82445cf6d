package lockmark.service.store;

import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** A course's assignments: their policies, and the archives of the instructor's own. */
public final class Policies {
  private static final String SELECT =
      "SELECT id, published, revision, deadline, penalty_per_day, penalty_cap, best, quick, draft, opens, closes, max_attempts, released FROM assignments WHERE course = ? ";

  private final Database database;
  private final String course;

  public Policies(Database database, String course) {
    this.database = database;
    this.course = course;
  }

  /** With those that are not published. */
  public List<Policy> all() {
    return database.list(Policy.class, SELECT + "ORDER BY id", course);
  }

  public List<Policy> published() {
    return all().stream().filter(Policy::published).toList();
  }

  /** Those that are published or drafts, the earliest deadline first. */
  public List<Policy> planned() {
    return all().stream()
        .filter(Policy::isPlanned)
        .sorted(
            Comparator.comparing(policy -> requireNonNullElse(policy.deadline(), Long.MAX_VALUE)))
        .toList();
  }

  /** The plain policy, if none is stored. */
  public Policy of(String id) {
    return database.first(Policy.class, SELECT + "AND id = ?", course, id).orElse(Policy.plain(id));
  }

  /** Lets other rows refer to an assignment of the catalog, without publishing it. */
  public void mention(String id) {
    database.update(
        "INSERT INTO assignments (course, id, published) VALUES (?, ?, FALSE) ON CONFLICT DO NOTHING",
        course,
        id);
  }

  public void save(Policy policy) {
    mention(policy.id());
    database.update(
        """
        UPDATE assignments SET published = ?, revision = ?, deadline = ?, penalty_per_day = ?, penalty_cap = ?, best = ?, quick = ?,
          draft = ?, opens = ?, closes = ?, max_attempts = ?, released = ?
        WHERE course = ? AND id = ?""",
        policy.published(),
        policy.revision(),
        policy.deadline(),
        policy.penaltyPerDay(),
        policy.penaltyCap(),
        policy.best(),
        policy.quick(),
        policy.draft(),
        policy.opens(),
        policy.closes(),
        policy.maxAttempts(),
        policy.released(),
        course,
        policy.id());
  }

  /** Stores the archive of that policy's revision. Earlier revisions are kept. */
  public void addArchive(Policy policy, byte[] archive) {
    database.update(
        "INSERT INTO assignment_archives VALUES (?, ?, ?, ?)",
        course,
        policy.id(),
        policy.revision(),
        archive);
  }

  /** Empty for an assignment of the catalog. */
  public Optional<byte[]> archive(Policy policy) {
    return database.first(
        byte[].class,
        "SELECT content FROM assignment_archives WHERE course = ? AND assignment = ? AND revision = ?",
        course,
        policy.id(),
        policy.revision());
  }
}
