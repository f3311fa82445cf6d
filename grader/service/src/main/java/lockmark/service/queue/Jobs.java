package lockmark.service.queue;

import com.github.kagkarlsson.scheduler.SchedulerClient;
import com.github.kagkarlsson.scheduler.task.TaskInstance;
import java.time.Instant;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import lockmark.service.course.Course;
import lockmark.service.store.Database;
import lockmark.service.store.Submissions.Attempt;

/** Puts submissions in the queue. Doing so twice is harmless. */
public final class Jobs {
  /** Jobs that any runner takes, and those that only one with several cores does. */
  static final String ANYWHERE = "grade";

  static final String MULTICORE = "grade-on-several-cores";

  private static final int FRESH = 10_000;

  private final Course course;
  private final SchedulerClient client;

  /** One thread, which ends when it is idle. */
  private final ExecutorService background =
      new ThreadPoolExecutor(0, 1, 1, TimeUnit.SECONDS, new LinkedBlockingQueue<>());

  public Jobs(Database database, Course course) {
    this.course = course;
    client = SchedulerClient.Builder.create(database.dataSource()).enablePriority().build();
  }

  /**
   * New work goes before a regrade, and each job of a student's goes behind everyone else's earlier
   * ones.
   */
  private void add(Attempt attempt) {
    boolean multicore =
        !attempt.quick()
            && course.runners().alive().stream().anyMatch(runner -> runner.cores() > 1);
    int priority =
        attempt.round() > 0
            ? 0
            : Math.max(1, FRESH - course.submissions().unfinishedOf(attempt.student()));
    client.scheduleIfNotExists(
        new TaskInstance.Builder<Void>(multicore ? MULTICORE : ANYWHERE, nameOf(attempt))
            .priority(priority)
            .build(),
        Instant.now());
  }

  /**
   * Does not keep the caller waiting. If this fails, or the process dies first, {@link #addMissing}
   * makes up for it.
   */
  public void addSoon(Attempt attempt) {
    CompletableFuture<Void> unused = CompletableFuture.runAsync(() -> add(attempt), background);
  }

  private static String nameOf(Attempt attempt) {
    return attempt.id() + ":" + attempt.round();
  }

  /** Queues what is stored but has no job: after a regrade, or a crash between the two writes. */
  public void addMissing() {

    boolean multicore = course.runners().alive().stream().anyMatch(runner -> runner.cores() > 1);
    // With no such runner left, its jobs are queued again for any.
    Set<String> queued =
        new HashSet<>(course.submissions().jobs(multicore ? MULTICORE : ANYWHERE, ANYWHERE));
    course.submissions().unfinished().stream()
        .filter(attempt -> !queued.contains(nameOf(attempt)))
        .forEach(this::add);
  }
}
