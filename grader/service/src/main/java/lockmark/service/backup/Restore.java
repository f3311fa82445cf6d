package lockmark.service.backup;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import lockmark.service.store.Database;
import lockmark.service.store.Dialect;
import lockmark.service.store.Migrations;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteErrorCode;

/**
 * A backup that has been put in a database's place.
 *
 * @param replaced where what the database held before is kept; null if there was nothing
 */
public record Restore(Contents contents, @Nullable Path replaced) {
  private static final String IN_USE =
      "the database is in use; stop the service and its runners first";

  /** A killed process's connections take a moment to close. */
  private static final int PATIENCE_MILLIS = 3000;

  /**
   * Checks the backup, keeps the present database, and then replaces it in one step.
   *
   * @param data the service's folder
   */
  public static Restore run(Path backup, String url, Path data)
      throws IOException, SQLException, InterruptedException {
    Path log = Draft.companion(backup, "-wal");
    if (!Files.isRegularFile(backup)) {
      throw new BackupException("there is no file " + backup);
    } else if (Files.exists(log) && Files.size(log) > 0) {
      throw new BackupException(
          backup
              + " is not whole without "
              + log
              + "; make a backup of that database with 'lockmark backup'");
    }
    boolean sqlite = Dialect.of(url) == Dialect.SQLITE;
    try (var draft = new Draft(sqlite ? Database.sqliteFile(url).resolveSibling(".") : data)) {
      try (OutputStream out = Files.newOutputStream(draft.file)) {
        Files.copy(backup, out);
      }
      Contents contents = Contents.of(draft.file, backup);
      return new Restore(
          contents,
          sqlite ? intoSqlite(draft, Database.sqliteFile(url)) : intoPostgres(draft, url, data));
    }
  }

  /** The old database's log must go with it, or SQLite would replay it over the backup. */
  private static @Nullable Path intoSqlite(Draft draft, Path database)
      throws IOException, SQLException {
    try (Handle handle = Jdbi.open(draft.url())) {
      new Tables(handle)
          .names().stream()
              .filter(Tables.PASSING::contains)
              .forEach(table -> handle.execute("DELETE FROM " + table));
    }
    Path kept = null;
    if (Files.exists(database)) {
      foldLogIn(database);
      kept = Files.copy(database, unusedName(database.resolveSibling(".")));
    }
    for (String ending : Draft.COMPANIONS) {
      Path companion = Draft.companion(database, ending);
      if (Files.exists(companion)) {
        kept = kept != null ? kept : unusedName(database.resolveSibling("."));
        Files.move(companion, Draft.companion(kept, ending));
      }
    }
    draft.moveTo(database);
    return kept;
  }

  /**
   * SQLite refuses this while any other connection is open. A damaged database is left as it is.
   */
  private static void foldLogIn(Path database) throws SQLException {
    try (Connection connection = DriverManager.getConnection(Database.sqliteUrl(database));
        Statement statement = connection.createStatement()) {
      statement.execute("PRAGMA busy_timeout = " + PATIENCE_MILLIS);
      statement.execute("PRAGMA journal_mode = DELETE");
    } catch (SQLException e) {
      if (e.getErrorCode() == SQLiteErrorCode.SQLITE_BUSY.code) {
        throw new BackupException(IN_USE);
      } else if (e.getErrorCode() != SQLiteErrorCode.SQLITE_CORRUPT.code
          && e.getErrorCode() != SQLiteErrorCode.SQLITE_NOTADB.code) {
        throw e;
      }
    }
  }

  private static @Nullable Path intoPostgres(Draft draft, String url, Path data)
      throws IOException, SQLException, InterruptedException {
    requireUnused(url);
    Migrations.migrate(draft.url());
    Path kept = Migrations.versionOf(url) == 0 ? null : unusedName(data);
    if (kept != null) {
      Backup.write(url, kept);
    }
    Migrations.migrate(url);
    try (Handle from = Jdbi.open(draft.url());
        Handle to = Jdbi.open(url)) {
      var tables = new Tables(from);
      to.useTransaction(
          all -> {
            all.execute(
                "TRUNCATE " + tables.names().stream().map(Tables::quoted).collect(joining(", ")));
            tables.copy(from, all);
          });
    }
    return kept;
  }

  private static void requireUnused(String url) throws InterruptedException {
    try (Handle handle = Jdbi.open(url)) {
      for (int waited = 0; otherConnections(handle) > 0; waited += 100) {
        if (waited >= PATIENCE_MILLIS) {
          throw new BackupException(IN_USE);
        }
        Thread.sleep(100);
      }
    }
  }

  private static int otherConnections(Handle handle) {
    return handle
        .select(
            "SELECT COUNT(*) FROM pg_stat_activity WHERE datname = current_database() AND pid <> pg_backend_pid() AND backend_type = 'client backend'")
        .mapTo(Integer.class)
        .one();
  }

  private static Path unusedName(Path folder) {
    String name =
        "before-restore-"
            + Instant.now().truncatedTo(ChronoUnit.SECONDS).toString().replace(":", "");
    Path path = folder.resolve(name + ".db");
    for (int n = 2; Files.exists(path); n++) {
      path = folder.resolve(name + "-" + n + ".db");
    }
    return path.normalize();
  }
}
