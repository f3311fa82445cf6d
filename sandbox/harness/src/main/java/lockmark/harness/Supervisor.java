package lockmark.harness;

import java.time.Duration;
import java.util.Arrays;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import lockmark.api.Guard;
import lockmark.harness.guard.Guarding;
import lockmark.harness.watch.Blame;
import lockmark.protocol.Job;
import lockmark.protocol.Request;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Kind;
import lockmark.protocol.result.Stage;
import lockmark.protocol.result.StageResult;
import lockmark.protocol.result.Status;
import org.jspecify.annotations.Nullable;

/** Runs each stage on a thread of its own, and answers for it if graded code breaks a limit. */
final class Supervisor {
  private static final long STACK_BYTES = 16L << 20;

  /** How much processor time the explorer may spend inside one call of the JDK. */
  private static final long CPU_PER_STEP = TimeUnit.SECONDS.toNanos(10);

  private static final int MOST_THREADS = 1_000;
  private static final long MILLIS_BETWEEN_COUNTS = 10;

  private final Stages stages;
  private final Set<String> graded;
  private final CompletableFuture<StageResult> breach = new CompletableFuture<>();
  private final boolean startsThreads;
  private boolean tainted;
  private @Nullable CompletableFuture<StageResult> running;
  private volatile Stage stage = Stage.FUNCTIONAL;

  Supervisor(Job job) {
    graded = job.submission().classes().keySet();
    Guard.onBreach(what -> raise(what, new Throwable().getStackTrace()));
    Guarding.impostor(job.submission())
        .ifPresent(
            name ->
                raise(
                    "the submission declares "
                        + name
                        + ", which would shadow a class of Lockmark or the JDK",
                    new StackTraceElement[0]));
    tainted = Leftovers.mayLinger(job.submission());
    startsThreads = job.plan().model().startsThreads();
    stages = new Stages(job.withSubmission(Guarding.guard(job.submission(), job.plan().model())));
  }

  private void raise(String what, StackTraceElement[] stack) {
    Finding finding = Finding.of(Kind.SANDBOX_VIOLATION, stage, what);
    StackTraceElement[] own =
        Arrays.stream(stack)
            .filter(frame -> graded.contains(frame.getClassName()))
            .toArray(StackTraceElement[]::new);
    breach.complete(
        StageResult.of(
            Blame.frameIn(own)
                .map(f -> finding.at(f.getFileName(), f.getLineNumber()))
                .orElse(finding)));
  }

  /** False once anything has happened after which the JVM must not take another submission. */
  boolean isClean() {
    tainted = tainted || breach.isDone() || (running != null && !running.isDone());
    return !tainted;
  }

  boolean takesReference() {
    return !breach.isDone() && stages.takesReference();
  }

  /** Lets go of the job, so that what it has left behind can be told from what is still in use. */
  static void release() {
    Guard.onBreach(what -> {});
  }

  /** A pool that is never shut down is untidy but not wrong, so too many threads are no finding. */
  private static void limitThreads(CompletableFuture<StageResult> result) {
    CompletableFuture.delayedExecutor(MILLIS_BETWEEN_COUNTS, TimeUnit.MILLISECONDS, Runnable::run)
        .execute(
            () -> {
              if (Thread.activeCount() > MOST_THREADS) {
                result.complete(
                    StageResult.inconclusive(
                        "the code had over "
                            + MOST_THREADS
                            + " threads at once; does it shut its pools down?"));
              } else if (!result.isDone()) {
                limitThreads(result);
              }
            });
  }

  StageResult run(Request request) throws InterruptedException, ExecutionException {
    StageResult result;
    try {
      result = supervise(request);
    } catch (ExecutionException e) {
      requireRoom(request.stage());
      throw e;
    }
    tainted |= Leftovers.mayHaveHarmed(!interprets(request), result);
    if (result.status() == Status.INCONCLUSIVE
        || result.findings().stream().anyMatch(finding -> finding.kind() == Kind.RESOURCE_LIMIT)) {
      requireRoom(request.stage());
    }
    return result;
  }

  /**
   * When graded code fills the heap, whether and how our own threads fail is luck. That must not
   * shape the report, so every such run ends in the same way.
   */
  private static void requireRoom(Stage stage) {
    if (stage == Stage.FUNCTIONAL && HeapGauge.hasBeenFull()) {
      throw new OutOfMemoryError("graded code has filled the heap");
    }
  }

  /** Whether the submission runs on the machine, and not on this JVM. */
  private static boolean interprets(Request request) {
    return request.stage() == Stage.EXPLORE
        || (request.stage() == Stage.FUNCTIONAL && request.tests() == null);
  }

  private StageResult supervise(Request request) throws InterruptedException, ExecutionException {
    if (breach.isDone()) {
      return breach.get();
    }
    stage = request.stage();
    CompletableFuture<StageResult> result = new CompletableFuture<>();
    running = result;
    var runner = new Thread(null, () -> result.complete(stages.run(request)), "stage", STACK_BYTES);
    runner.setUncaughtExceptionHandler((thread, failure) -> result.completeExceptionally(failure));
    runner.start();
    if (startsThreads && (stage == Stage.CONTENTION || request.tests() != null)) {
      tainted = true;
      limitThreads(result);
    }
    CompletableFuture<StageResult> first = breach.applyToEither(result, either -> either);
    boolean interprets = interprets(request);
    long work = -1;
    long cpu = 0;
    int fullSeconds = 0;
    while (true) {
      try {
        return first.get(1, TimeUnit.SECONDS);
      } catch (TimeoutException e) {
        fullSeconds = stage == Stage.FUNCTIONAL && HeapGauge.isFull() ? fullSeconds + 1 : 0;
        if (fullSeconds > 1) {
          throw new OutOfMemoryError("graded code catches the error and goes on allocating");
        } else if (!interprets || work != stages.interpreted()) {
          work = stages.interpreted();
          cpu = cpuTime();
        } else if (cpuTime() - cpu > CPU_PER_STEP) {
          return StageResult.of(
              Finding.of(
                  Kind.RESOURCE_LIMIT,
                  stage,
                  "a single call of the JDK used up the processor time"));
        }
      }
    }
  }

  /** That of the whole JVM, since a search may run on several threads. */
  private static long cpuTime() {
    return ProcessHandle.current().info().totalCpuDuration().map(Duration::toNanos).orElse(0L);
  }
}
