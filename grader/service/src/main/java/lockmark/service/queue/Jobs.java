package lockmark.service.queue;

import com.github.kagkarlsson.scheduler.SchedulerClient;
import com.github.kagkarlsson.scheduler.task.SchedulableInstance;
import com.github.kagkarlsson.scheduler.task.TaskInstance;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import lockmark.service.course.Courses;
import lockmark.service.store.Attempt;
import lockmark.service.store.Backlog;
import lockmark.service.store.Database;
import lockmark.service.store.Policy;
import lockmark.service.store.Runners;

/** Puts submissions in the queue. Doing so twice is harmless. */
public final class Jobs implements AutoCloseable {
  /** Jobs that any runner takes, and those that only one with several cores does. */
  static final String ANYWHERE = "grade";

  static final String MULTICORE = "grade-on-several-cores";

  /** The searches for a repair that only staff will see. */
  static final String REPAIRS = "repair";

  /** A student who is still trying hands in again, and then the search is not needed. */
  private static final Duration BEFORE_REPAIR = Duration.ofMinutes(1);

  private static final int AT_ONCE = 50;
  private static final int REPAIR = -1;
  private static final int REGRADE = 0;
  private static final int AFTER_QUICK_REPORT = 1;
  private static final int FRESH = 10_000;

  private final Courses courses;
  private final Backlog backlog;
  private final Runners runners;
  private final SchedulerClient client;
  private final LinkedBlockingQueue<Attempt> arrived = new LinkedBlockingQueue<>();
  private final AtomicReference<Instant> latest = new AtomicReference<>(Instant.EPOCH);

  /** One thread, which ends when it is idle. */
  private final ThreadPoolExecutor background =
      new ThreadPoolExecutor(0, 1, 1, TimeUnit.SECONDS, new LinkedBlockingQueue<>());

  public Jobs(Database database, Courses courses) {

    this.courses = courses;
    backlog = new Backlog(database);
    runners = new Runners(database);
    client = SchedulerClient.Builder.create(database.dataSource()).enablePriority().build();
  }

  /** One transaction for all, since each would else wait for the disk and keep uploads waiting. */
  void add(List<Attempt> attempts) {
    if (attempts.stream().allMatch(Attempt::isFinal)) {
      return;
    }
    boolean multicore = hasMulticoreRunner();
    Map<String, Long> unanswered = backlog.unansweredUpTo(attempts);
    Map<List<String>, Policy> policies = new HashMap<>();
    List<TaskInstance<Void>> jobs = new ArrayList<>();
    for (Attempt attempt : attempts) {
      Policy policy =
          policies.computeIfAbsent(
              List.of(attempt.course(), attempt.assignment()),
              key -> courses.withId(attempt.course()).policies().of(attempt.assignment()));
      if (!attempt.isFinal()) {
        jobs.add(
            new TaskInstance.Builder<Void>(
                    multicore && !attempt.isQuickRound(policy) ? MULTICORE : ANYWHERE,
                    attempt.jobName())
                .priority(priority(attempt, unanswered.getOrDefault(attempt.id(), 0L)))
                .build());
      }
    }
    // Among equals the earlier time goes first, and SQLite keeps only milliseconds.
    Instant start = Instant.now().minusMillis(jobs.size());
    backlog.addJobs(
        () -> {
          for (String queue : jobs.stream().map(TaskInstance::getTaskName).distinct().toList()) {
            addTo(queue, jobs, start);
          }
        });
  }

  /** Adds those of the jobs that are for this queue and not in it yet. */
  private void addTo(String queue, List<TaskInstance<Void>> jobs, Instant start) {
    Set<String> present =
        new HashSet<>(backlog.jobsAmong(queue, jobs.stream().map(TaskInstance::getId).toList()));
    List<SchedulableInstance<?>> batch = new ArrayList<>();
    for (TaskInstance<Void> job : jobs) {
      if (job.getTaskName().equals(queue) && present.add(job.getId())) {
        batch.add(
            SchedulableInstance.of(
                job,
                latest.updateAndGet(last -> Collections.max(List.of(start, last.plusMillis(1))))));
      }
    }
    if (!batch.isEmpty()) {
      client.scheduleBatch(batch);
    }
  }

  /** It goes behind all grading. No grade depends on it, so nothing makes up for a lost one. */
  void addRepair(Attempt attempt) {
    backlog.addJobs(
        () ->
            client.scheduleIfNotExists(
                new TaskInstance.Builder<Void>(REPAIRS, attempt.jobName()).priority(REPAIR).build(),
                Instant.now().plus(BEFORE_REPAIR)));
  }

  /** The attempt's place in the queue, counted from 1. Empty unless it is waiting. */
  public Optional<Long> placeOf(Attempt attempt) {
    return attempt.status().equals("queued")
        ? Optional.of(backlog.placeOf(attempt, List.of(ANYWHERE, MULTICORE)))
        : Optional.empty();
  }

  /**
   * Those who have no report yet go first, and each job of a student's goes behind everyone else's
   * earlier ones.
   */
  private static int priority(Attempt attempt, long unanswered) {
    if (attempt.verdict() != null) {
      return attempt.provisional() ? AFTER_QUICK_REPORT : REGRADE;
    }
    return (int) Math.max(AFTER_QUICK_REPORT + 1, FRESH - unanswered);
  }

  private boolean hasMulticoreRunner() {
    return runners.alive().stream().anyMatch(runner -> runner.cores() > 1);
  }

  /**
   * Does not keep the caller waiting. If this fails, or the process dies first, {@link #addMissing}
   * makes up for it.
   */
  public void addSoon(Attempt attempt) {
    arrived.add(attempt);
    CompletableFuture<Void> unused = CompletableFuture.runAsync(this::addArrived, background);
  }

  private void addArrived() {
    List<Attempt> attempts = new ArrayList<>();
    arrived.drainTo(attempts, AT_ONCE);
    add(attempts);
  }

  /** Begins a regrade without waiting for a runner to notice it. */
  public void addMissingSoon() {
    CompletableFuture<Void> unused = CompletableFuture.runAsync(this::addMissing, background);
  }

  /** Queues what is stored but has no job: after a regrade, or a crash between the two writes. */
  void addMissing() {
    // With no runner of several cores left, its jobs are queued again for any.
    Set<String> queued =
        new HashSet<>(backlog.jobs(hasMulticoreRunner() ? MULTICORE : ANYWHERE, ANYWHERE));
    List<Attempt> missing =
        backlog.unfinished().stream()
            .filter(attempt -> !queued.contains(attempt.jobName()))
            .toList();
    for (int from = 0; from < missing.size(); from += AT_ONCE) {
      add(missing.subList(from, Math.min(missing.size(), from + AT_ONCE)));
    }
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
