package lockmark.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import lockmark.service.backup.BackupException;
import lockmark.service.store.Database;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which database the service uses. */
final class DatabaseOption {
  static final String DEFAULT_DATA = "lockmark-data";

  @Option(
      names = "--database",
      paramLabel = "URL",
      defaultValue = "${env:LOCKMARK_DATABASE}",
      description = "A PostgreSQL JDBC URL. Put one with a password in LOCKMARK_DATABASE instead.")
  @Nullable String given;

  /** Something that is done with the database at that URL. */
  interface Work<T> {
    T run(String url) throws IOException, SQLException, InterruptedException;
  }

  /**
   * Does the work on the database that was named, or else on the SQLite one in the service's
   * folder. No message shows a password.
   */
  <T> T use(Path data, Work<T> work) throws IOException, InterruptedException {
    String url = given != null ? given : Database.sqliteUrl(data.resolve("lockmark.db"));
    if (!url.matches("jdbc:(postgresql|sqlite):.*")) {
      throw new WrongCall(
          "the database's URL must look like jdbc:postgresql://host/name?user=NAME");
    }
    try {
      return work.run(url);
    } catch (BackupException e) {
      throw new WrongCall(String.valueOf(e.getMessage()));
    } catch (SQLException | RuntimeException e) {
      String cause =
          String.valueOf(e.getCause() != null ? e.getCause().getMessage() : e.getMessage());
      throw new IOException(
          "the database cannot be used: " + cause.replaceAll("password=\\S*", "password=..."));
    }
  }
}
