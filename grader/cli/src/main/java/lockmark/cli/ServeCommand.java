package lockmark.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import lockmark.service.Rehearsal;
import lockmark.service.Service;
import lockmark.service.course.Uploads;
import lockmark.service.web.WebServer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code lockmark serve}. */
@Command(name = "serve", description = "Run the grading service for a course.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class ServeCommand implements Callable<Integer> {
  static final String TOKEN_FILE = "instructor-token";

  @Spec CommandSpec spec;
  @Mixin ServiceOptions options;

  @Option(
      names = "--data",
      paramLabel = "DIR",
      description =
          "Holds the instructor's token and the SQLite database; by default lockmark-data.")
  Path data = Path.of(DatabaseOption.DEFAULT_DATA);

  @Option(names = "--host", description = "By default 127.0.0.1.")
  String host = "127.0.0.1";

  @Option(names = "--port", description = "By default 8080.")
  int port = 8080;

  @Option(names = "--no-runner", description = "Leave all grading to 'lockmark runner' processes.")
  boolean noRunner;

  @Option(
      names = "--no-warm-up",
      description = "Listen a few seconds sooner, and be slower for the first visitors.")
  boolean noWarmUp;

  @Option(names = "--max-upload-mb", description = "By default 10.")
  int uploadMegabytes = 10;

  @Option(names = "--uploads-per-minute", description = "For each student; by default 20.")
  int uploadsPerMinute = 20;

  @Option(
      names = "--student-quota-mb",
      description =
          "The most that is stored of one student's uploads; by default 500, and 0 for no limit.")
  int studentQuota = 500;

  @Option(names = "--quota-mb", description = "The same for the whole course; by default no limit.")
  int courseQuota;

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (studentQuota < 0 || courseQuota < 0) {
      throw new WrongCall("a quota is a number of megabytes, or 0 for no limit");
    }
    if (!noRunner) {
      options.checkRunner();
    }
    Files.createDirectories(data);
    Service service = options.open(data);
    if (!noRunner) {
      options.startRunner(service);
    }
    if (!noWarmUp) {
      warmUp();
    }
    Path token = data.resolve(TOKEN_FILE);
    var limits = new Uploads.Limits(uploadMegabytes, uploadsPerMinute, studentQuota, courseQuota);
    int listening = service.serve(new WebServer.Settings(host, port, limits), token);
    spec.commandLine()
        .getOut()
        .println(
            "listening on http://"
                + host
                + ":"
                + listening
                + " ; the instructor's token is in "
                + token);
    return ServiceOptions.runUntilStopped(service);
  }

  /** The service works without it, as it must when there is no room for temporary files. */
  private void warmUp() throws InterruptedException {
    try {
      Rehearsal.run();
    } catch (IOException | RuntimeException e) {
      spec.commandLine().getErr().println("lockmark: the first requests will be slower: " + e);
    }
  }
}
