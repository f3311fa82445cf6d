package lockmark.cli;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import lockmark.batch.StudentSummary;

/** Says how far a batch has got: in place on a terminal, and now and then in a log. */
final class BatchProgress implements Consumer<StudentSummary> {
  private static final long LOG_EVERY = TimeUnit.SECONDS.toNanos(15);

  private final PrintWriter err;
  private final int total;
  private final long start = System.nanoTime();
  private long logged = start;
  private int done;
  private int graded;

  BatchProgress(PrintWriter err, int total) {
    this.err = err;
    this.total = total;
  }

  @Override
  public synchronized void accept(StudentSummary outcome) {
    long now = System.nanoTime();
    done++;
    graded += outcome.reused() ? 0 : 1;
    Duration left = Duration.ofNanos((now - start) / Math.max(1, graded) * (total - done));
    String text =
        done
            + " of "
            + total
            + (graded == 0
                ? ""
                : String.format(
                    Locale.ROOT, ", about %d:%02d left", left.toMinutes(), left.toSecondsPart()));
    Terminal.progress(err, done == total ? "" : text);
    if (!Terminal.isInteractive() && now - logged > LOG_EVERY) {
      err.println(text);
      logged = now;
    }
  }
}
