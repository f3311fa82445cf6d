package lockmark.benchmark.term;

import java.io.IOException;
import java.nio.file.Path;
import lockmark.service.store.Database;
import lockmark.service.store.Migrations;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What the service's benchmarks have in common. */
public final class RushOptions {
  @Option(names = "--uploads", description = "In a rush; 1000 by default.")
  public int uploads = 1000;

  @Option(names = "--runners", description = "How many runners of one core; 2 by default.")
  public int runners = 2;

  @Option(names = "--nice", description = "The runners' option of that name; 10 by default.")
  int niceness = 10;

  @Option(
      names = "--database",
      paramLabel = "URL",
      description = "An empty PostgreSQL database, which is left full. By default SQLite is used.")
  @Nullable String database;

  /** Its URL. */
  public String database(Path folder) throws IOException {
    if (database != null && Migrations.versionOf(database) > 0) {
      throw new IOException("the database must be empty, and Lockmark has used this one");
    }
    return database != null ? database : Database.sqliteUrl(folder.resolve("lockmark.db"));
  }
}
