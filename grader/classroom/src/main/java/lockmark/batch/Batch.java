package lockmark.batch;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import lockmark.assignment.Assignment;
import lockmark.download.Submitted;
import lockmark.gradebook.Student;
import lockmark.intake.Rejection;
import lockmark.intake.SourceFile;
import lockmark.launcher.SandboxPool;
import lockmark.pipeline.Graded;
import lockmark.pipeline.Grader;
import lockmark.pipeline.HandIn;
import lockmark.pipeline.Options;
import lockmark.pipeline.SharedMachine;
import lockmark.report.Verdict;
import org.jspecify.annotations.Nullable;

/** Grades submissions on all cores, except that a stress or timed run has the machine to itself. */
public final class Batch {
  private static final long STACK_BYTES = 16L << 20;

  private final Assignment assignment;
  private final Options options;
  private final boolean repairs;
  private final OutputFolder out;
  private final String setting;
  private final SharedMachine machine = new SharedMachine();
  private @Nullable Grader grader;

  /** With {@code repairs}, one is looked for in each failing submission that counts. */
  public Batch(Assignment assignment, Options options, boolean repairs, OutputFolder out)
      throws IOException {
    this.assignment = assignment;
    this.options = options.withHidden(true);
    this.repairs = repairs;
    this.out = out;
    setting = Digest.ofSetting(assignment, options.quick()) + (repairs ? "" : " without repairs");
  }

  /**
   * Gives each submission its report, unless it has a current one.
   *
   * @param onDone told of each outcome, on any thread
   */
  public List<StudentSummary> grade(List<Submitted> submissions, Consumer<StudentSummary> onDone)
      throws IOException {
    SandboxPool.keepWarm();
    ExecutorService workers =
        Executors.newFixedThreadPool(
            options.cores(), task -> new Thread(null, task, "batch", STACK_BYTES));
    try {
      List<CompletableFuture<StudentSummary>> outcomes =
          submissions.stream()
              .map(
                  submitted ->
                      CompletableFuture.supplyAsync(
                          () -> {
                            StudentSummary outcome = outcomeOf(submitted);
                            onDone.accept(outcome);
                            return outcome;
                          },
                          workers))
              .toList();
      return outcomes.stream().map(CompletableFuture::join).toList();
    } catch (CompletionException e) {
      throw new IOException(
          e.getCause() instanceof UncheckedIOException cause ? cause.getCause() : e.getCause());
    } finally {
      workers.shutdownNow();
    }
  }

  private StudentSummary outcomeOf(Submitted submitted) {
    Student student = submitted.student();
    List<Submitted.Attempt> attempts = submitted.attempts();
    var digest = new Digest().add(setting);
    List<HandIn> handIns =
        attempts.stream()
            .map(attempt -> readOnce(attempt.handIn(), digest.add("late: " + attempt.late())))
            .toList();
    String key = digest.toString();
    try {
      OutputFolder.Kept kept = out.current(student, key).orElse(null);
      boolean reused = kept != null;
      if (kept == null) {
        kept =
            out.store(
                student,
                key,
                withRepair(Counted.among(attempts, i -> gradeOrRetry(handIns.get(i)))));
      } else if (!student.name().equals(kept.name())) {
        var graded = new Graded(kept.report(), sourcesOf(handIns.get(kept.attempt())));
        kept = out.store(student, key, new Counted(kept.attempt(), graded, kept.note()));
      }
      return StudentSummary.of(student, attempts.get(kept.attempt()).late(), kept, reused);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static List<SourceFile> sourcesOf(HandIn handIn) throws IOException {
    try {
      return handIn.read();
    } catch (Rejection e) {
      return List.of(); // the report says why
    }
  }

  /** What is graded must be what was digested, even if the files change meanwhile. */
  private static HandIn readOnce(HandIn handIn, Digest digest) {
    try {
      List<SourceFile> sources = handIn.read();
      sources.forEach(source -> digest.add(source.path()).add(source.text()));
      return () -> sources;
    } catch (Rejection | IOException | RuntimeException e) {
      digest.add(e.toString());
      return handIn; // fails again when graded, which words the report
    }
  }

  /** Our own failures are mostly passing ones. */
  private Graded gradeOrRetry(HandIn handIn) {
    Graded graded = machine.grade(grader(), handIn, options);
    return graded.report().verdict() == Verdict.ERROR
        ? machine.grade(grader(), handIn, options)
        : graded;
  }

  private Counted withRepair(Counted counted) {
    return repairs
        ? new Counted(
            counted.attempt(),
            machine.addRepair(grader(), counted.graded(), options),
            counted.note())
        : counted;
  }

  /** Made on first need, so that a run with nothing to do compiles nothing. */
  private synchronized Grader grader() {
    if (grader == null) {
      grader = new Grader(assignment);
    }
    return grader;
  }
}
