package lockmark.service.queue;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.SchedulerName;
import com.github.kagkarlsson.scheduler.task.FailureHandler;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import lockmark.assignment.Assignment;
import lockmark.intake.SourceFile;
import lockmark.launcher.Isolation;
import lockmark.launcher.SandboxPool;
import lockmark.pipeline.Grader;
import lockmark.pipeline.HandIn;
import lockmark.pipeline.Options;
import lockmark.pipeline.SharedMachine;
import lockmark.report.Report;
import lockmark.report.Verdict;
import lockmark.service.course.Course;
import lockmark.service.store.Database;
import lockmark.service.store.Runners;
import lockmark.service.store.Submissions.Attempt;
import org.slf4j.LoggerFactory;

/** Takes jobs from the queue and grades them, one on each core. */
public final class Runner implements AutoCloseable {
  /** Four missed beats, and up to two more until someone looks, make a runner dead. */
  private static final Duration HEARTBEAT = Duration.ofSeconds(4);

  private static final int MISSED_BEATS = 4;
  private static final int MOST_TRIES = 4;

  private final Course course;
  private final Scheduler scheduler;
  private final ScheduledExecutorService upkeep = Executors.newSingleThreadScheduledExecutor();
  private final SharedMachine machine = new SharedMachine();
  private final Map<Assignment, Grader> graders = new ConcurrentHashMap<>();

  public Runner(Database database, Course course, int cores) {
    this.course = course;
    SandboxPool.keepWarm();
    var self =
        new Runners.Seen(
            "runner-" + UUID.randomUUID().toString().substring(0, 8),
            cores,
            Isolation.best().toString());
    course.runners().announce(self);
    List<Task<?>> tasks = new ArrayList<>();
    for (String name :
        cores > 1 ? List.of(Jobs.ANYWHERE, Jobs.MULTICORE) : List.of(Jobs.ANYWHERE)) {
      tasks.add(
          Tasks.oneTime(name)
              .onDeadExecutionRevive()
              .onFailure(new FailureHandler.OnFailureRetryLater<>(Duration.ofSeconds(2)))
              .execute((job, context) -> run(job.getId(), cores)));
    }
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
    var jobs = new Jobs(database, course);
    Future<?> unused =
        upkeep.scheduleWithFixedDelay(
            () -> keepUp(self, jobs), 0, HEARTBEAT.toMillis(), TimeUnit.MILLISECONDS);
  }

  private void keepUp(Runners.Seen self, Jobs jobs) {
    try {
      course.runners().announce(self);
      jobs.addMissing();
    } catch (RuntimeException e) {
      LoggerFactory.getLogger(Runner.class)
          .warn("the database did not answer; trying again: {}", e.toString());
    }
  }

  private void run(String job, int cores) {
    String id = job.substring(0, job.indexOf(':'));
    int round = Integer.parseInt(job.substring(id.length() + 1));
    Attempt attempt = course.submissions().begin(id, round).orElse(null);
    if (attempt == null) {
      return;
    }
    Grader grader =
        graders.computeIfAbsent(
            course.shelf().find(attempt.assignment()).orElseThrow(), Grader::new);
    HandIn handIn =
        attempt.tries() > MOST_TRIES
            ? Runner::giveUp
            : HandIn.of(List.of(course.submissions().file(id)));
    Report report =
        machine
            .grade(
                grader, handIn, Options.of(attempt.quick(), null).withHidden(true).withCores(cores))
            .report();
    if (report.verdict() == Verdict.ERROR && attempt.tries() < 2) {
      throw new IllegalStateException(
          "submission " + id + " got no grade, and will be tried once more");
    }
    course.submissions().finish(id, round, report);
  }

  private static List<SourceFile> giveUp() throws IOException {
    throw new IOException(
        "grading was begun " + MOST_TRIES + " times, and its runner died each time");
  }

  /** Takes no more jobs, and waits for those under way. */
  @Override
  public void close() {
    upkeep.shutdownNow();
    scheduler.stop();
  }
}
