package lockmark.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import lockmark.service.Service;
import lockmark.service.store.Database;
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
  @Spec CommandSpec spec;
  @Mixin ServiceOptions options;

  @Option(
      names = "--data",
      paramLabel = "DIR",
      description =
          "Holds the instructor's token and the SQLite database; by default lockmark-data.")
  Path data = Path.of("lockmark-data");

  @Option(names = "--host", description = "By default 127.0.0.1.")
  String host = "127.0.0.1";

  @Option(names = "--port", description = "By default 8080.")
  int port = 8080;

  @Option(names = "--no-runner", description = "Leave all grading to 'lockmark runner' processes.")
  boolean noRunner;

  @Option(names = "--max-upload-mb", description = "By default 10.")
  int uploadMegabytes = 10;

  @Option(names = "--uploads-per-minute", description = "For each student; by default 20.")
  int uploadsPerMinute = 20;

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (!noRunner) {
      options.checkRunner();
    }
    Files.createDirectories(data);
    Service service =
        ServiceOptions.open(
            options.database != null
                ? options.database
                : Database.sqliteUrl(data.resolve("lockmark.db")));
    if (!noRunner) {
      service.startRunner(options.cores);
    }
    Path token = data.resolve("instructor-token");
    int listening =
        service.serve(new WebServer.Settings(host, port, uploadMegabytes, uploadsPerMinute), token);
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
}
