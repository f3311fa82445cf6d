package lockmark.service.store;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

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

  private record Count(String id, long count) {}

  /** By their ids: how many of its student's submissions up to each one have no report yet. */
  public Map<String, Long> unansweredUpTo(List<Attempt> attempts) {
    return database
        .list(
            Count.class,
            """
            SELECT id, (SELECT COUNT(*) FROM submissions other
              WHERE other.student = one.student AND other.verdict IS NULL AND other.ordinal <= one.ordinal)
            FROM submissions one WHERE id IN (%s)"""
                .formatted(Database.places(attempts.size())),
            attempts.stream().map(Attempt::id).toArray())
        .stream()
        .collect(Collectors.toMap(Count::id, Count::count));
  }

  /** A queued attempt's place among the waiting jobs of all courses, counted from 1. */
  public long placeOf(Attempt attempt, List<String> queues) {
    return database
        .first(
            Long.class,
            """
            SELECT (SELECT COUNT(*) FROM scheduled_tasks other WHERE NOT other.picked AND (other.priority > one.priority
              OR (other.priority = one.priority AND other.execution_time < one.execution_time))) + 1
            FROM scheduled_tasks one WHERE task_name IN (?, ?) AND task_instance = ?""",
            queues.get(0),
            queues.get(1),
            attempt.jobName())
        .orElseGet(
            () ->
                database.number(
                    "SELECT COUNT(*) + 1 FROM scheduled_tasks WHERE NOT picked AND task_name IN (?, ?)",
                    queues.get(0),
                    queues.get(1)));
  }

  /**
   * Adds jobs in one transaction. Servers and runners take turns at it, since in PostgreSQL a job
   * that two add at once would undo all the others.
   */
  public void addJobs(Runnable adding) {
    database.write(
        () -> {
          database.takeTurns();
          adding.run();
          return adding;
        });
  }

  /** Those of the names that a job in the queue has. */
  public List<String> jobsAmong(String queue, List<String> names) {
    return database.list(
        String.class,
        "SELECT task_instance FROM scheduled_tasks WHERE task_name = ? AND task_instance IN ("
            + Database.places(names.size())
            + ")",
        Stream.concat(Stream.of(queue), names.stream()).toArray());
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

  /** The attempt, if that round of it is over and no other has begun. */
  public Optional<Attempt> finished(String id, int round) {
    return database.first(
        Attempt.class,
        Attempt.SELECT + "WHERE id = ? AND round = ? AND status = 'done'",
        id,
        round);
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
