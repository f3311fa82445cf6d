package lockmark.cli;

import java.io.IOException;
import java.nio.file.Path;
import lockmark.intake.Intake;
import lockmark.intake.Rejection;

/**
 * Notices when a submission's sources change. It polls, which works with every editor and file
 * system.
 */
final class Saves {
  private static final long POLL_MILLIS = 100;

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
    do {
      previous = seen;
      Thread.sleep(POLL_MILLIS);
      seen = look();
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
