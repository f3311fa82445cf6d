package lockmark.service.store;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The submissions of all courses that are still to be graded. */
public final class Backlog {
  private final Database database;

  public Backlog(Database database) {
    this.database = database;
  }

  /** The oldest first. */
  public List<Attempt> unfinished() {
    return database.list(
        Attempt.class,
        Attempt.SELECT + "WHERE status IN ('queued', 'running') ORDER BY received, ordinal");
  }

  /** How many of that student's submissions have no report yet. */
  public long unansweredOf(String student) {
    return database.number(
        "SELECT COUNT(*) FROM submissions WHERE student = ? AND verdict IS NULL", student);
  }

  /** The names of the jobs in those two queues. */
  public List<String> jobs(String queue, String otherQueue) {
    return database.list(
        String.class,
        "SELECT task_instance FROM scheduled_tasks WHERE task_name IN (?, ?)",
        queue,
        otherQueue);
  }

  /** Counts one more try at that round. Empty if the round is over, as when a job is run twice. */
  public Optional<Attempt> begin(String id, int round) {
    return database.write(
        () ->
            database.update(
                        "UPDATE submissions SET status = 'running', tries = tries + 1 WHERE id = ? AND round = ? AND status <> 'done'",
                        id,
                        round)
                    == 0
                ? Optional.empty()
                : database.first(Attempt.class, Attempt.SELECT + "WHERE id = ?", id));
  }

  public Map<String, Long> countsByStatus(String course) {
    Map<String, Long> counts = new LinkedHashMap<>();
    for (String status : List.of("queued", "running", "done")) {
      counts.put(
          status,
          database.number(
              "SELECT COUNT(*) FROM submissions WHERE status = ? AND course = ?", status, course));
    }
    return counts;
  }
}
