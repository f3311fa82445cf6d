package lockmark.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import lockmark.intake.Intake;
import lockmark.intake.Rejection;

/**
 * Notices when a submission's sources change. It polls, which works with every editor and file
 * system.
 */
final class Saves {
  /**
   * A large folder is looked at more rarely, so that watching takes at most a twentieth of a core.
   */
  private static final long IDLE_FACTOR = 20;

  /**
   * How long sources that have changed must stay the same, since an editor may save in two steps.
   */
  private static final long SETTLE_MILLIS = 10;

  private final Path submission;
  private Object seen;

  Saves(Path submission) {
    this.submission = submission;
    seen = look();
  }

  /**
   * Returns once the sources differ from those last seen, and have stayed the same for a moment.
   */
  void awaitNext() throws InterruptedException {
    Object before = seen;
    Object previous;
    long pause = 0;
    do {
      previous = seen;
      Thread.sleep(seen.equals(before) ? pause : SETTLE_MILLIS);
      long start = System.nanoTime();
      seen = look();
      pause =
          Math.max(
              SETTLE_MILLIS,
              IDLE_FACTOR * TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start));
    } while (seen.equals(before) || !seen.equals(previous));
  }

  private Object look() {
    try {
      return Intake.read(submission);
    } catch (Rejection | IOException e) {
      return e.toString(); // an editor may be halfway through saving
    }
  }
}
