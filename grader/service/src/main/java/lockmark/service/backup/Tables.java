package lockmark.service.backup;

import static java.util.stream.Collectors.joining;

import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Collections;
import java.util.List;
import org.jdbi.v3.core.Handle;

/**
 * Copies rows between SQLite and PostgreSQL. The SQLite side says which tables and columns exist.
 */
final class Tables {
  /** These hold what is true only of the running service. Runners queue unfinished work again. */
  static final List<String> PASSING =
      List.of("sessions", "tickets", "runners", "scheduled_tasks", "write_probe");

  /** Few, since each may hold a large upload. */
  private static final int ROWS_AT_ONCE = 20;

  private record Column(String name, String type) {}

  private final Handle sqlite;

  Tables(Handle sqlite) {
    this.sqlite = sqlite;
  }

  /** In the order of their creation, which puts each after those that it refers to. */
  List<String> names() {
    return sqlite
        .select(
            "SELECT name FROM sqlite_master WHERE type = 'table' AND name <> 'flyway_schema_history' ORDER BY rowid")
        .mapTo(String.class)
        .list();
  }

  /** Both sides must have a transaction open. */
  void copy(Handle from, Handle to) throws SQLException {
    for (String table : names()) {
      if (!PASSING.contains(table)) {
        copy(table, from, to);
      }
    }
  }

  private void copy(String table, Handle from, Handle to) throws SQLException {
    List<Column> columns =
        sqlite
            .select("SELECT name, type FROM pragma_table_info(?)", table)
            .map((row, context) -> new Column(row.getString(1), row.getString(2)))
            .list();
    String names = columns.stream().map(column -> quoted(column.name())).collect(joining(", "));
    String places = String.join(", ", Collections.nCopies(columns.size(), "?"));
    try (Statement select = from.getConnection().createStatement();
        PreparedStatement insert =
            to.getConnection()
                .prepareStatement(
                    "INSERT INTO " + quoted(table) + " (" + names + ") VALUES (" + places + ")")) {
      select.setFetchSize(ROWS_AT_ONCE);
      try (ResultSet rows = select.executeQuery("SELECT " + names + " FROM " + quoted(table))) {
        for (int count = 1; rows.next(); count++) {
          for (int i = 1; i <= columns.size(); i++) {
            Object value = rows.getObject(i);
            // SQLite keeps a boolean as a number.
            boolean isBoolean = value != null && columns.get(i - 1).type().equals("BOOLEAN");
            insert.setObject(i, isBoolean ? Boolean.valueOf(rows.getBoolean(i)) : value);
          }
          insert.addBatch();
          if (count % ROWS_AT_ONCE == 0) {
            insert.executeBatch();
          }
        }
        insert.executeBatch();
      }
    }
  }

  static String quoted(String name) {
    return '"' + name.replace("\"", "\"\"") + '"';
  }
}
