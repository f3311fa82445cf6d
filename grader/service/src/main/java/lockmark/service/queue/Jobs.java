package lockmark.service.queue;

import com.github.kagkarlsson.scheduler.SchedulerClient;
import com.github.kagkarlsson.scheduler.task.TaskInstance;
import java.time.Instant;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import lockmark.service.course.Courses;
import lockmark.service.store.Attempt;
import lockmark.service.store.Backlog;
import lockmark.service.store.Database;
import lockmark.service.store.Runners;

/** Puts submissions in the queue. Doing so twice is harmless. */
public final class Jobs implements AutoCloseable {
  /** Jobs that any runner takes, and those that only one with several cores does. */
  static final String ANYWHERE = "grade";

  static final String MULTICORE = "grade-on-several-cores";

  private static final int REGRADE = 0;
  private static final int AFTER_QUICK_REPORT = 1;
  private static final int FRESH = 10_000;

  private final Courses courses;
  private final Backlog backlog;
  private final Runners runners;
  private final SchedulerClient client;

  /** One thread, which ends when it is idle. */
  private final ThreadPoolExecutor background =
      new ThreadPoolExecutor(0, 1, 1, TimeUnit.SECONDS, new LinkedBlockingQueue<>());

  public Jobs(Database database, Courses courses) {
    this.courses = courses;
    backlog = new Backlog(database);
    runners = new Runners(database);
    client = SchedulerClient.Builder.create(database.dataSource()).enablePriority().build();
  }

  void add(Attempt attempt) {
    if (attempt.isFinal()) {
      return;
    }
    boolean multicore =
        !attempt.isQuickRound(courses.withId(attempt.course()).policies().of(attempt.assignment()))
            && hasMulticoreRunner();
    client.scheduleIfNotExists(
        new TaskInstance.Builder<Void>(multicore ? MULTICORE : ANYWHERE, nameOf(attempt))
            .priority(priority(attempt))
            .build(),
        Instant.now());
  }

  /**
   * Those who have no report yet go first, and each job of a student's goes behind everyone else's
   * earlier ones.
   */
  private int priority(Attempt attempt) {
    if (attempt.verdict() != null) {
      return attempt.provisional() ? AFTER_QUICK_REPORT : REGRADE;
    }
    return (int) Math.max(AFTER_QUICK_REPORT + 1, FRESH - backlog.unansweredOf(attempt.student()));
  }

  private boolean hasMulticoreRunner() {
    return runners.alive().stream().anyMatch(runner -> runner.cores() > 1);
  }

  /**
   * Does not keep the caller waiting. If this fails, or the process dies first, {@link #addMissing}
   * makes up for it.
   */
  public void addSoon(Attempt attempt) {
    CompletableFuture<Void> unused = CompletableFuture.runAsync(() -> add(attempt), background);
  }

  /** Begins a regrade without waiting for a runner to notice it. */
  public void addMissingSoon() {
    CompletableFuture<Void> unused = CompletableFuture.runAsync(this::addMissing, background);
  }

  private static String nameOf(Attempt attempt) {
    return attempt.id() + ":" + attempt.round();
  }

  /** Queues what is stored but has no job: after a regrade, or a crash between the two writes. */
  void addMissing() {
    // With no runner of several cores left, its jobs are queued again for any.
    Set<String> queued =
        new HashSet<>(backlog.jobs(hasMulticoreRunner() ? MULTICORE : ANYWHERE, ANYWHERE));
    backlog.unfinished().stream()
        .filter(attempt -> !queued.contains(nameOf(attempt)))
        .forEach(this::add);
  }

  /** What has not been queued by now is left to {@link #addMissing}. */
  @Override
  public void close() {
    background.getQueue().clear();
    background.shutdown();
    try {
      boolean unused = background.awaitTermination(10, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
