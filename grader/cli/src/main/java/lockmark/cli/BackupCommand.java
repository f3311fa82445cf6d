package lockmark.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import lockmark.service.backup.Backup;
import lockmark.service.backup.Contents;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code lockmark backup}. */
@Command(
    name = "backup",
    description = "Copy a service's database to one file, even while it runs.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class BackupCommand implements Callable<Integer> {
  @Spec CommandSpec spec;
  @Mixin DatabaseOption database;

  @Parameters(paramLabel = "FILE", description = "The backup to write.")
  Path file;

  @Option(
      names = "--data",
      paramLabel = "DIR",
      description = "The service's folder; by default lockmark-data.")
  Path data = Path.of(DatabaseOption.DEFAULT_DATA);

  @Option(names = "--force", description = "Replace FILE if it exists.")
  boolean force;

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (Files.isDirectory(file)) {
      throw new WrongCall(file + " is a folder; name the file to write");
    } else if (Files.exists(file) && !force) {
      throw new WrongCall(file + " exists; choose another name, or pass --force");
    }
    Contents contents = database.use(data, url -> Backup.write(url, file));
    spec.commandLine().getOut().println("backed up " + contents.describe() + " to " + file);
    return 0;
  }
}
