package lockmark.service.backup;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import lockmark.service.store.Database;
import lockmark.service.store.Dialect;
import lockmark.service.store.Migrations;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;

/** Copies a database as it is at one moment. It may be in use, and it is never migrated. */
public final class Backup {
  private Backup() {}

  /** Writes the file whole, or leaves it as it was. */
  public static Contents write(String url, Path target) throws IOException, SQLException {
    Path file = target.toAbsolutePath();
    try (var draft = new Draft(file.resolveSibling("."))) {
      if (Dialect.of(url) == Dialect.SQLITE) {
        copySqlite(url, file, draft);
      } else {
        copyPostgres(url, draft);
      }
      Contents contents = Contents.of(draft.file, Path.of("the database"));
      draft.moveTo(file);
      return contents;
    }
  }

  private static void copySqlite(String url, Path target, Draft draft) throws IOException {
    Path source = Database.sqliteFile(url);
    if (!Files.isRegularFile(source)) {
      throw new BackupException(
          "there is no database " + source + "; name the service's folder with --data");
    } else if (Files.exists(target) && Files.isSameFile(source, target)) {
      throw new BackupException(target + " is the database itself");
    }
    try (Handle handle = Jdbi.open(url)) {
      handle.execute("VACUUM INTO ?", draft.file.toString());
    }
  }

  private static void copyPostgres(String url, Draft draft) throws SQLException {
    int version = Migrations.versionOf(url);
    if (version == 0 || version > Migrations.VERSION) {
      throw new BackupException(
          version == 0
              ? "Lockmark has stored nothing in that database"
              : "that database needs a newer Lockmark");
    }
    Migrations.migrate(draft.url(), version);
    try (Handle from = Jdbi.open(url);
        Handle to = Jdbi.open(draft.url())) {
      from.getConnection().setTransactionIsolation(Connection.TRANSACTION_REPEATABLE_READ);
      from.useTransaction(
          snapshot ->
              to.useTransaction(
                  copy -> {
                    var tables = new Tables(copy);
                    // The migration has put the first course in.
                    tables
                        .names()
                        .forEach(table -> copy.execute("DELETE FROM " + Tables.quoted(table)));
                    tables.copy(snapshot, copy);
                  }));
    }
  }
}
