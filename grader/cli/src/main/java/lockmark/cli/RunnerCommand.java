package lockmark.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import lockmark.service.Service;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code lockmark runner}. */
@Command(name = "runner", description = "Grade the submissions of a service that uses PostgreSQL.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class RunnerCommand implements Callable<Integer> {
  @Spec CommandSpec spec;
  @Mixin ServiceOptions options;

  @Override
  public Integer call() throws IOException, InterruptedException {
    options.checkRunner();
    if (options.database.given == null) {
      throw new WrongCall(
          "a runner needs the service's database, in --database or LOCKMARK_DATABASE");
    }
    Service service = options.open(Path.of(DatabaseOption.DEFAULT_DATA));
    options.startRunner(service);
    spec.commandLine().getOut().println("grading on " + options.cores + " core(s)");
    return ServiceOptions.runUntilStopped(service);
  }
}
