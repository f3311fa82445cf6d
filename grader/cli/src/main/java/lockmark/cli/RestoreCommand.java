package lockmark.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import lockmark.service.backup.Restore;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code lockmark restore}. */
@Command(
    name = "restore",
    description = "Put a backup in the place of a stopped service's database.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class RestoreCommand implements Callable<Integer> {
  @Spec CommandSpec spec;
  @Mixin DatabaseOption database;

  @Parameters(paramLabel = "FILE", description = "What 'lockmark backup' wrote.")
  Path file;

  @Option(
      names = "--data",
      paramLabel = "DIR",
      description = "The service's folder; by default lockmark-data.")
  Path data = Path.of(DatabaseOption.DEFAULT_DATA);

  @Override
  public Integer call() throws IOException, InterruptedException {
    Restore restore = database.use(data, url -> Restore.run(file, url, data));
    PrintWriter out = spec.commandLine().getOut();
    out.println("restored " + restore.contents().describe());
    if (restore.replaced() != null) {
      out.println("what the database held before is kept in " + restore.replaced());
    }
    if (!Files.exists(data.resolve(ServeCommand.TOKEN_FILE))) {
      out.println(
          "the next start writes a new instructor's token; the students' tokens still work");
    }
    return 0;
  }
}
