package lockmark.service.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.sql.Types;
import java.util.Map;
import lockmark.report.ReportJson;
import org.flywaydb.core.api.MigrationVersion;
import org.flywaydb.core.api.migration.Context;
import org.flywaydb.core.api.migration.JavaMigration;
import org.jspecify.annotations.Nullable;

/** The migration to version 2. It is Java because SQL alone cannot sum the stored reports up. */
final class Version2 implements JavaMigration {
  private static final int REPORTS_AT_ONCE = 100;

  @Override
  public void migrate(Context context) throws IOException, SQLException {
    Connection connection = context.getConnection();
    try (Statement statement = connection.createStatement()) {
      for (String sql : script(context.getConfiguration().getPlaceholders()).split(";", -1)) {
        if (!sql.isBlank()) {
          statement.execute(sql);
        }
      }
    }
    sumUpReports(connection);
  }

  private static String script(Map<String, String> placeholders) throws IOException {
    try (InputStream in =
        requireNonNull(Version2.class.getResourceAsStream("/lockmark/service/version-2.sql"))) {
      return new String(in.readAllBytes(), UTF_8)
          .replaceAll("(?m)^--.*", "")
          .replace("${bytes}", requireNonNull(placeholders.get("bytes")));
    }
  }

  private static void sumUpReports(Connection connection) throws IOException, SQLException {
    try (Statement select = connection.createStatement();
        PreparedStatement update =
            connection.prepareStatement(
                "UPDATE submissions SET max_score = ?, invalid = ?, visible_verdict = ?, visible_score = ?, visible_max_score = ? WHERE id = ?");
        PreparedStatement brief =
            connection.prepareStatement("UPDATE reports SET mistake = ? WHERE submission = ?")) {
      select.setFetchSize(REPORTS_AT_ONCE);
      try (ResultSet rows = select.executeQuery("SELECT submission, report FROM reports")) {
        while (rows.next()) {
          var summary = ReportSummary.of(ReportJson.read(rows.getString(2).getBytes(UTF_8)));
          update.setDouble(1, summary.maxScore());
          update.setBoolean(2, summary.invalid());
          update.setString(3, summary.visibleVerdict());
          update.setObject(4, summary.visibleScore(), Types.DOUBLE);
          update.setDouble(5, summary.visibleMaxScore());
          update.setString(6, rows.getString(1));
          update.executeUpdate();
          brief.setString(1, summary.mistake());
          brief.setString(2, rows.getString(1));
          brief.executeUpdate();
        }
      }
    }
  }

  @Override
  public MigrationVersion getVersion() {
    return MigrationVersion.fromVersion("2");
  }

  @Override
  public String getDescription() {
    return "identities and history";
  }

  @Override
  public @Nullable Integer getChecksum() {
    return null;
  }

  @Override
  public boolean canExecuteInTransaction() {
    return true;
  }
}
