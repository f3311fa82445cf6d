package lockmark.harness.course;

import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiFunction;
import lockmark.harness.watch.Blame;
import lockmark.harness.watch.Watchdog;
import lockmark.protocol.Program;
import lockmark.protocol.TestCode;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Kind;
import lockmark.protocol.result.Stage;
import lockmark.protocol.result.StageResult;
import lockmark.protocol.result.TraceStep;

/**
 * Runs a course's tests on the real JVM, each with fresh statics.
 *
 * <p>A busy machine must fail nobody. So a test's seconds are used up only by processor time,
 * shared among the cores, and by time in which none of its threads could run.
 */
public final class RealTests {
  private static final long POLL = TimeUnit.MILLISECONDS.toNanos(10);
  private static final long BLOCKED = TimeUnit.SECONDS.toNanos(4);

  /** What JUnit may take before it comes to the submission, beyond the test's own seconds. */
  private static final long START = TimeUnit.SECONDS.toNanos(30);

  private static final int MOST_THREADS_SHOWN = 6;

  private final CourseFiles files;
  private final int cores;

  public RealTests(Program program, int cores) {
    files = new CourseFiles(program);
    this.cores = cores;
  }

  public StageResult run(TestCode test) {
    var group = new ThreadGroup("test");
    var loader = new CourseLoader(files);
    CompletableFuture<StageResult> result = new CompletableFuture<>();
    var thread = new Thread(group, () -> result.complete(launch(loader, test.selector())), "main");
    thread.setContextClassLoader(loader);
    thread.setUncaughtExceptionHandler(
        (ended, failure) ->
            result.complete(
                StageResult.inconclusive("JUnit could not run it: " + failure.getClass())));
    thread.start();
    long limit = TimeUnit.SECONDS.toNanos(test.seconds());
    long cpuAtStart = processorTime();
    long idle = 0;
    long blocked = 0;
    long work = 0;
    boolean begun = false;
    while (!result.isDone()) {
      LockSupport.parkNanos(POLL);
      if (!begun && loader.studentHasRun) {
        begun = true;
        cpuAtStart = processorTime();
        idle = 0;
      }
      List<Thread> threads = threadsOf(group);
      List<Thread.State> states = threads.stream().map(Thread::getState).toList();
      boolean runs = states.contains(Thread.State.RUNNABLE) || isPoolBusy();
      idle += runs ? 0 : POLL;
      long before = work;
      work = runs ? 0 : threads.stream().mapToLong(Watchdog::cpuTime).sum();
      boolean stuck = !runs && !states.contains(Thread.State.TIMED_WAITING) && work == before;
      blocked = stuck ? blocked + POLL : 0;
      if (blocked > BLOCKED) {
        return hang("on the real JVM, every thread was blocked", threads, loader);
      } else if (idle + (processorTime() - cpuAtStart) / Math.min(cores, 2)
          > limit + (begun ? 0 : START)) {
        return hang(
            "on the real JVM, the test did not end within " + test.seconds() + " seconds",
            threads,
            loader);
      }
    }
    return result.join();
  }

  /** These threads are in no test's group. */
  private static boolean isPoolBusy() {
    return ForkJoinPool.commonPool().getRunningThreadCount() > 0;
  }

  @SuppressWarnings("unchecked") // it is this class's own, from another loader
  private static StageResult launch(CourseLoader loader, String selector) {
    String[] parts = (selector + "#").split("#", -1);
    List<Optional<Throwable>> outcomes;
    try {
      var launch =
          (BiFunction<Class<?>, String, List<Optional<Throwable>>>)
              loader
                  .loadClass(RealTests.class.getPackageName() + ".JUnitLaunch")
                  .getConstructor()
                  .newInstance();
      outcomes = launch.apply(loader.loadClass(parts[0]), parts[1]);
    } catch (ReflectiveOperationException | RuntimeException | LinkageError e) {
      return StageResult.inconclusive(
          "JUnit could not run it: " + e + (e.getCause() == null ? "" : ", after " + e.getCause()));
    } catch (OutOfMemoryError e) {
      return StageResult.of(
          Finding.of(Kind.RESOURCE_LIMIT, Stage.FUNCTIONAL, "the test ran out of memory"));
    }
    return outcomes.stream()
        .flatMap(Optional::stream)
        .findFirst()
        .map(thrown -> Culprit.judge(thrown, loader))
        .orElse(outcomes.isEmpty() ? StageResult.skipped("JUnit skipped it") : StageResult.of());
  }

  private static long processorTime() {
    return ManagementFactory.getOperatingSystemMXBean()
            instanceof com.sun.management.OperatingSystemMXBean system
        ? system.getProcessCpuTime()
        : ProcessHandle.current().info().totalCpuDuration().orElse(Duration.ZERO).toNanos();
  }

  private static List<Thread> threadsOf(ThreadGroup group) {
    Thread[] threads = new Thread[2 * group.activeCount() + 8];
    int count = group.enumerate(threads);
    return List.of(Arrays.copyOf(threads, count));
  }

  private static StageResult hang(String message, List<Thread> threads, CourseLoader loader) {
    if (!loader.studentHasRun) {
      return StageResult.inconclusive(message + ", before it came to the submission");
    }
    List<TraceStep> trace = new ArrayList<>();
    for (Thread thread : threads.subList(0, Math.min(threads.size(), MOST_THREADS_SHOWN))) {
      String state = thread.getState() == Thread.State.RUNNABLE ? "runs" : "waits";
      trace.add(Blame.standing(trace.size(), thread, state, loader::showsLinesOf));
    }
    Finding finding = Finding.of(Kind.DEADLOCK, Stage.FUNCTIONAL, message).withTrace(trace);
    return StageResult.of(
        trace.stream()
            .filter(step -> step.line() != null)
            .reduce((first, second) -> second)
            .map(step -> finding.at(step.file(), step.line()))
            .orElse(finding));
  }
}
