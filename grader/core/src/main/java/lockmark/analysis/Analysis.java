package lockmark.analysis;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.TimeUnit;
import lockmark.adopt.CourseBuild;
import lockmark.adopt.CourseSources;
import lockmark.bind.Binder;
import lockmark.bind.Bound;
import lockmark.intake.Rejection;
import lockmark.intake.SourceFile;
import lockmark.lint.Lints;
import lockmark.lint.Writers;
import lockmark.protocol.Wire;
import lockmark.protocol.result.Finding;
import lockmark.reach.Reach;
import lockmark.repair.Edit;
import lockmark.repair.EditBatch;
import lockmark.repair.EditRanking;
import lockmark.shape.Shape;
import org.jspecify.annotations.Nullable;

/**
 * Runs javac and JavaParser on a submission. Neither heeds an interrupt, and from Java 20 on a
 * thread cannot be stopped, so there a process that goes on to other submissions keeps them in
 * child JVMs, which it can kill. One that grades a single submission just exits.
 */
public final class Analysis {
  /** The child gives up long before this; only a stalled machine gets there. */
  private static final long LIMIT_MINUTES = 10;

  private static final Deque<Process> IDLE = new ConcurrentLinkedDeque<>();
  private static volatile boolean apart;

  private Analysis() {}

  /** Says that this process will outlive the submissions that it grades. */
  public static void expectMany() {
    apart = Runtime.version().feature() >= 20 || Boolean.getBoolean("lockmark.analyseApart");
  }

  /** See {@link Binder#bind}. */
  public static Bound bind(List<SourceFile> sources, Shape shape, @Nullable String className)
      throws Rejection {
    if (!apart) {
      return Binder.bind(sources, shape, className);
    }
    Task.Answer answer = ask(new Task.Bind(sources, shape, className));
    if (answer.bound() == null) {
      throw new Rejection(answer.rejection());
    }
    return answer.bound();
  }

  /** See {@link CourseBuild#of}. */
  public static CourseBuild build(CourseSources course, List<SourceFile> handIn) throws Rejection {
    if (!apart) {
      return CourseBuild.of(course, handIn);
    }
    Task.Answer answer = ask(new Task.Build(course, handIn));
    if (answer.build() == null) {
      throw new Rejection(answer.rejection());
    }
    return answer.build();
  }

  /** See {@link Lints#run}. */
  public static Lints.Result lint(Bound submission, Reach reach, Writers writers) {
    return apart
        ? requireNonNull(
            ask(new Task.Lint(submission.sources(), submission.program(), writers)).lints())
        : Lints.run(submission.sources(), reach, writers);
  }

  /** See {@link EditRanking#propose}. */
  public static List<Edit> edits(List<SourceFile> sources, List<Finding> findings) {
    return apart
        ? ask(new Task.Mend(sources, findings)).edits()
        : EditRanking.propose(sources, findings);
  }

  /** See {@link EditBatch#compilable}. */
  public static List<Edit> compilable(List<SourceFile> sources, List<Edit> edits) {
    return apart
        ? ask(new Task.Sift(sources, edits)).edits()
        : EditBatch.compilable(sources, edits);
  }

  private static Task.Answer ask(Task task) {
    Process child = borrow();
    CompletableFuture<Boolean> reusable = new CompletableFuture<>();
    CompletableFuture<Void> unused =
        reusable
            .completeOnTimeout(false, LIMIT_MINUTES, TimeUnit.MINUTES)
            .thenAccept(
                again -> {
                  if (again) {
                    IDLE.push(child);
                  } else {
                    child.destroyForcibly();
                  }
                });
    try {
      Wire.write(child.getOutputStream(), Task.class, task);
      Task.Answer answer = Wire.read(child.getInputStream(), Task.Answer.class, Task.MOST_BYTES);
      reusable.complete(!answer.spent());
      if (answer.failure() != null) {
        throw new IllegalStateException(answer.failure());
      }
      return answer;
    } catch (IOException e) {
      throw new UncheckedIOException("the compiler's JVM stopped unexpectedly", e);
    } finally {
      reusable.complete(false);
    }
  }

  private static Process borrow() {
    for (Process idle = IDLE.poll(); idle != null; idle = IDLE.poll()) {
      if (idle.isAlive()) {
        return idle;
      }
    }
    try {
      return new ProcessBuilder(
              Path.of(System.getProperty("java.home"), "bin", "java").toString(),
              "-XX:+UseSerialGC",
              "-XX:TieredStopAtLevel=1",
              "-XX:-UsePerfData",
              "-Xms48m",
              "-Xss16m",
              "-Xlog:disable",
              "-XX:+DisplayVMOutputToStderr",
              "-cp",
              System.getProperty("java.class.path"),
              AnalysisMain.class.getName())
          .redirectError(ProcessBuilder.Redirect.DISCARD)
          .start();
    } catch (IOException e) {
      throw new UncheckedIOException("the compiler's JVM cannot be started", e);
    }
  }
}
