package lockmark.service.queue;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.SchedulerName;
import com.github.kagkarlsson.scheduler.task.DeadExecutionHandler;
import com.github.kagkarlsson.scheduler.task.FailureHandler;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import lockmark.launcher.Isolation;
import lockmark.launcher.SandboxPool;
import lockmark.report.Report;
import lockmark.report.Verdict;
import lockmark.service.course.Course;
import lockmark.service.course.Courses;
import lockmark.service.course.Results;
import lockmark.service.store.Attempt;
import lockmark.service.store.Backlog;
import lockmark.service.store.Database;
import lockmark.service.store.Runners;
import lockmark.service.store.StorageFullException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Takes jobs from the queue and grades them, one on each core. */
public final class Runner implements AutoCloseable {
  /** Four missed beats, and up to two more until someone looks, make a runner dead. */
  private static final Duration HEARTBEAT = Duration.ofSeconds(4);

  private static final int MISSED_BEATS = 4;
  private static final Logger LOG = LoggerFactory.getLogger(Runner.class);

  private final Courses courses;
  private final Backlog backlog;
  private final Runners runners;
  private final Jobs jobs;
  private final GradingThreads threads;
  private final Rounds rounds;
  private final Runners.Seen self;
  private final Scheduler scheduler;
  private final ScheduledExecutorService upkeep = Executors.newSingleThreadScheduledExecutor();

  public Runner(Database database, Courses courses, Jobs jobs, int cores, int niceness) {
    this.courses = courses;
    backlog = new Backlog(database);
    runners = new Runners(database);
    this.jobs = jobs;
    threads = new GradingThreads(cores, niceness);
    rounds = new Rounds(cores, threads);
    SandboxPool.keepWarm();
    self =
        new Runners.Seen(
            "runner-" + UUID.randomUUID().toString().substring(0, 8),
            cores,
            Isolation.best().toString());
    keepUp();
    List<Task<?>> tasks = new ArrayList<>();
    for (String name :
        cores > 1 ? List.of(Jobs.ANYWHERE, Jobs.MULTICORE) : List.of(Jobs.ANYWHERE)) {
      tasks.add(
          Tasks.oneTime(name)
              .onDeadExecutionRevive()
              .onFailure(new FailureHandler.OnFailureRetryLater<>(Duration.ofSeconds(2)))
              .execute((job, context) -> run(JobName.of(job.getId()))));
    }
    // A search that fails, or takes its runner with it, is not tried again.
    tasks.add(
        Tasks.oneTime(Jobs.REPAIRS)
            .onDeadExecution(new DeadExecutionHandler.CancelDeadExecution<>())
            .onFailure((failed, job) -> job.remove())
            .execute((job, context) -> repair(JobName.of(job.getId()))));
    scheduler =
        Scheduler.create(database.dataSource(), tasks)
            .schedulerName(new SchedulerName.Fixed(self.name()))
            .threads(cores)
            .pollingInterval(Duration.ofMillis(300))
            .pollUsingFetch(0.5, 1.0)
            .heartbeatInterval(HEARTBEAT)
            .missedHeartbeatsLimit(MISSED_BEATS)
            .enablePriority()
            .shutdownMaxWait(Duration.ofMinutes(1))
            .build();
    scheduler.start();
    Future<?> unused =
        upkeep.scheduleWithFixedDelay(
            this::keepUp, HEARTBEAT.toMillis(), HEARTBEAT.toMillis(), TimeUnit.MILLISECONDS);
  }

  private void keepUp() {
    try {
      runners.announce(self);
      jobs.addMissing();
    } catch (RuntimeException e) {
      LOG.warn("the database could not be written to; trying again: {}", e.toString());
    }
  }

  /** The parts of {@link Attempt#jobName}. */
  private record JobName(String id, int round) {
    static JobName of(String name) {
      int colon = name.indexOf(':');
      return new JobName(name.substring(0, colon), Integer.parseInt(name.substring(colon + 1)));
    }
  }

  private void run(JobName job) {
    Attempt attempt = backlog.begin(job.id(), job.round()).orElse(null);
    if (attempt == null) {
      return;
    }
    Course course = courses.withId(attempt.course());
    Rounds.Outcome outcome = rounds.grade(course, attempt);
    // A process that is ending closes the sandboxes which are just starting.
    if (outcome.report().verdict() == Verdict.ERROR
        && (attempt.tries() < 2 || upkeep.isShutdown())) {
      throw new IllegalStateException(
          "submission " + job.id() + " got no grade, and will be tried once more");
    }
    Attempt stored = store(course, attempt, outcome);
    jobs.add(List.of(stored));
    Report report = outcome.report();
    if (stored.isFinal()
        && report.verdict() == Verdict.FAIL
        && report.eachPart().stream()
            .anyMatch(part -> part.binding() != null && part.repair().isEmpty())) {
      jobs.addRepair(stored);
    }
  }

  private void repair(JobName job) {
    Attempt attempt = backlog.finished(job.id(), job.round()).orElse(null);
    if (attempt != null) {
      Course course = courses.withId(attempt.course());
      rounds
          .repaired(course, attempt)
          .ifPresent(report -> Results.storeRepaired(course, attempt, report));
    }
  }

  /** Waits for room, since a submission that was graded again and again would use its tries up. */
  private Attempt store(Course course, Attempt attempt, Rounds.Outcome outcome) {
    while (true) {
      try {
        return Results.store(course, attempt, outcome.report(), outcome.provisional());
      } catch (StorageFullException e) {
        LOG.warn("the disk is full, so the report on {} has to wait", attempt.id());
        if (closesWithin(HEARTBEAT)) {
          throw e;
        }
      }
    }
  }

  private boolean closesWithin(Duration time) {
    try {
      return upkeep.awaitTermination(time.toMillis(), TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return true;
    }
  }

  /** Takes no more jobs, and waits for those under way. */
  @Override
  public void close() {
    upkeep.shutdownNow();
    scheduler.stop();
    threads.close();
  }
}
