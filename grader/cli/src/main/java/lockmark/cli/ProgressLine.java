package lockmark.cli;

import java.io.PrintWriter;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import lockmark.text.Printable;

/**
 * Shows that a long run is getting on: on a terminal in one line, and in a log with a line now and
 * then.
 */
final class ProgressLine implements AutoCloseable {
  private static final long SECONDS_BETWEEN_LOG_LINES = 10;
  private static final int WIDEST = 70;

  private final PrintWriter err;
  private final long start = System.nanoTime();
  private final ScheduledExecutorService ticker = Executors.newSingleThreadScheduledExecutor();
  private String doing = "";
  private long logged;

  ProgressLine(PrintWriter err) {
    this.err = err;
    var unused = ticker.scheduleAtFixedRate(this::redraw, 1, 1, TimeUnit.SECONDS);
  }

  synchronized void show(String text) {
    doing = Printable.of(text);
    redraw();
  }

  private synchronized void redraw() {
    long seconds = TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start);
    if (ticker.isShutdown()) {
      return;
    } else if (Terminal.isInteractive()) {
      Terminal.progress(
          err,
          doing.substring(0, Math.min(doing.length(), WIDEST))
              + (seconds == 0 ? "" : ", " + seconds + " s"));
    } else if (seconds >= logged + SECONDS_BETWEEN_LOG_LINES) {
      logged = seconds;
      err.println("lockmark: " + doing + ", " + seconds + " s");
    }
  }

  @Override
  public synchronized void close() {
    ticker.shutdownNow();
    Terminal.progress(err, "");
  }
}
