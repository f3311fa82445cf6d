package lockmark.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import lockmark.protocol.result.Details;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Kind;
import lockmark.protocol.result.Stage;
import lockmark.report.Report;
import lockmark.report.ReportJson;
import lockmark.report.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Code that starts threads, behind a driver. The assignment is the catalog's sum, with streams
 * allowed.
 */
class ParallelProgramsTest {
  private static final Path SUM = Run.HOME.resolve("assignments/fork-join-sum");
  private static final String SLICES =
      """
      package homework.five;
      import java.util.*;
      import java.util.concurrent.*;
      class Mine {
        final int n;
        Mine(int threads, int cutoff) { n = threads; }
        long slice(int[] v, int k) {
          long s = 0;
          for (int i = v.length * k / n; i < v.length * (k + 1) / n; i++) s += v[i];
          return s;
        }
        long sum(int[] v) throws Exception {
          long[] parts = new long[n];
          List<Runnable> jobs = new ArrayList<>();
          for (int i = 0; i < n; i++) { int k = i; jobs.add(() -> parts[k] = slice(v, k)); }
          %s
          return Arrays.stream(parts).sum();
        }
      }
      """;

  @TempDir Path folder;

  private Report check(String body) throws IOException {
    Path assignment = Files.createDirectories(folder.resolve("sum"));
    Files.writeString(
        assignment.resolve("assignment.yaml"),
        "{formatVersion: 1, extends: fork-join-sum, forbid: []}");
    return Run.check(assignment, folder, SLICES.formatted(body));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "List<Thread> all = jobs.stream().map(Thread::new).toList(); all.forEach(Thread::start); for (Thread t : all) t.join();",
        "var left = new CountDownLatch(n); jobs.forEach(j -> new Thread() { public void run() { j.run(); left.countDown(); } }.start()); left.await();",
        "var all = new CyclicBarrier(n + 1); jobs.forEach(j -> new Thread(() -> { j.run(); try { all.await(); } catch (Exception e) { throw new Error(e); } }).start()); all.await();",
        "var pool = Executors.newFixedThreadPool(n); jobs.forEach(pool::execute); pool.shutdown(); pool.awaitTermination(10, TimeUnit.SECONDS);",
        "var pool = Executors.newCachedThreadPool(); jobs.forEach(pool::submit); pool.shutdown(); while (!pool.awaitTermination(5, TimeUnit.MILLISECONDS)) {}",
        "var done = new ExecutorCompletionService<Integer>(Executors.newFixedThreadPool(n)); jobs.forEach(j -> done.submit(j, 0)); for (Runnable j : jobs) done.take().get();",
        "ForkJoinTask.invokeAll(jobs.stream().map(ForkJoinTask::adapt).toList());",
        "CompletableFuture.allOf(jobs.stream().map(CompletableFuture::runAsync).toArray(CompletableFuture[]::new)).get();",
        "var all = new Phaser(n + 1); jobs.forEach(j -> new Thread(() -> { j.run(); all.arrive(); }).start()); all.arriveAndAwaitAdvance();",
        "var left = new java.util.concurrent.atomic.AtomicInteger(n); jobs.forEach(j -> new Thread(() -> { j.run(); left.decrementAndGet(); }).start()); while (left.get() > 0) {}",
        "Thread me = Thread.currentThread(); me.getUncaughtExceptionHandler().uncaughtException(me, new Error()); jobs.parallelStream().forEach(Runnable::run);",
        "jobs.parallelStream().forEach(Runnable::run);"
      })
  void everyUsualWayToRunTasksPasses(String body) throws IOException {
    Report report = check(body);
    assertThat(report.verdict()).as("%s", report).isEqualTo(Verdict.PASS);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      jobs.forEach(j -> new Thread(j).start()); Thread.sleep(100); | wrong-result, data-race
      var pool = Executors.newFixedThreadPool(n); jobs.forEach(pool::execute); pool.shutdown(); | wrong-result, data-race
      var pool = Executors.newFixedThreadPool(n); jobs.forEach(pool::execute); pool.shutdown(); pool.awaitTermination(5, TimeUnit.MILLISECONDS); | wrong-result, data-race
      var pool = Executors.newFixedThreadPool(n); jobs.forEach(pool::execute); pool.awaitTermination(1, TimeUnit.HOURS); | deadlock
      var left = new CountDownLatch(n + 1); jobs.forEach(j -> new Thread(() -> { j.run(); left.countDown(); }).start()); left.await(); | deadlock
      for (Runnable j : jobs) { Thread t = new Thread(j); t.start(); t.join(); } | too-coarse
      jobs.forEach(j -> new Thread(j).run()); | too-coarse
      var turn = new java.util.concurrent.atomic.AtomicInteger(); for (Runnable j : jobs) { int k = jobs.indexOf(j); new Thread(() -> { while (turn.get() != k) {} j.run(); turn.incrementAndGet(); }).start(); } while (turn.get() < n) {} | too-coarse
      var pool = Executors.newSingleThreadExecutor(); for (var f : jobs.stream().map(pool::submit).toList()) f.get(); | too-coarse
      jobs.parallelStream().forEach(j -> { synchronized (this) { j.run(); } }); | too-coarse
      Executors.newCachedThreadPool().submit(() -> parts[n] = 0).get(); | exception
      while (n > 0) new Thread(jobs.get(0)).start(); | wrong-algorithm, data-race
      Thread t = new Thread(() -> System.exit(0)); t.start(); t.join(); | sandbox-violation
      """)
  void theUsualMistakesAreNamed(String body, String kinds) throws IOException {
    assertThat(kinds.split(", ")).contains(Run.firstError(check(body)).kind().toString());
  }

  @Test
  void aClassThatTheDriverCannotCallIsInvalid() throws IOException {
    Finding finding =
        Run.firstError(Run.check(SUM, folder, "class Sum { long sum(long[] v) { return 0; } }"));
    assertThat(finding.kind()).isEqualTo(Kind.INVALID_SUBMISSION);
    assertThat(finding.message()).startsWith("Sum cannot be called as the handout shows");
    assertThat(
            Run.firstError(Run.check(SUM, folder, "class Sum { long sum(int[] v) { return x; } }"))
                .kind())
        .isEqualTo(Kind.COMPILE_ERROR);
  }

  @Test
  void aCopyOfASuppliedClassIsNoCandidate() throws IOException {
    Path assignment = Run.HOME.resolve("assignments/semaphore-from-binary");
    Files.copy(
        assignment.resolve("supplied/BinarySemaphore.java"),
        folder.resolve("BinarySemaphore.java"));
    Files.writeString(
        folder.resolve("Task3.java"),
        Files.readString(Run.HOME.resolve("reference/semaphore-from-binary/CountingSemaphore.java"))
            .replace("CountingSemaphore", "Task3"));
    assertThat(Run.check(assignment, folder).binding().className()).isEqualTo("Task3");
  }

  @Test
  void theTaskGraphShowsThatOnlyOneTaskRunsAtOnce() throws IOException {
    Path page = folder.resolve("report.html");
    Path json = folder.resolve("report.json");
    Run run =
        Run.of(
            "check",
            SUM,
            SUM.resolve("wrong/joins-at-once.java"),
            "--quick",
            "--html",
            page,
            "--json",
            json);
    Details.TaskGraph graph =
        ((Details.Exploration)
                ReportJson.read(Files.readAllBytes(json)).stage(Stage.EXPLORE).details())
            .taskGraph();
    assertThat(graph.tasks()).isEqualTo(8);
    assertThat((double) graph.work() / graph.span()).isBetween(1.0, 1.1);
    assertThat((double) graph.referenceWork() / graph.referenceSpan()).isBetween(7.0, 8.0);
    assertThat(run.out()).containsPattern("thread 1 +\\|[ :#]{64}\\|");
    assertThat(page).content().contains("<svg class=\"tasks\"");
  }

  @ParameterizedTest
  @ValueSource(strings = {"shared-total", "joins-at-once"})
  void findingsReplay(String sample) {
    Path wrong = SUM.resolve("wrong/" + sample + ".java");
    Path report = folder.resolve("report.json");
    Run.of("check", "fork-join-sum", wrong, "--quick", "--json", report);
    assertThat(Run.of("replay", report, wrong).status()).isEqualTo(1);
    assertThat(Run.of("replay", report, Run.HOME.resolve("reference/fork-join-sum")).status())
        .isZero();
  }
}
