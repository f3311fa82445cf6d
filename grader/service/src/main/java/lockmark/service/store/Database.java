package lockmark.service.store;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.mapper.reflect.ConstructorMapper;
import org.jspecify.annotations.Nullable;

/**
 * A migrated database, and short ways to ask it things. Values are always bound, never spliced in.
 */
public final class Database implements AutoCloseable {
  private final HikariDataSource pool;
  private final Jdbi jdbi;

  public Database(String url) {
    boolean sqlite = url.startsWith("jdbc:sqlite:");
    var config = new HikariConfig();
    config.setJdbcUrl(url);
    // SQLite has one writer, and queueing in the pool is fairer than its own retries.
    config.setMaximumPoolSize(sqlite ? 1 : 10);
    config.setConnectionTimeout(sqlite ? 30_000 : 5_000);
    Flyway.configure()
        .dataSource(url, null, null)
        .locations("classpath:lockmark/service/migrations")
        .placeholders(
            Map.of(
                "bytes",
                sqlite ? "BLOB" : "BYTEA",
                "time",
                sqlite ? "TIMESTAMP" : "TIMESTAMP WITH TIME ZONE"))
        .load()
        .migrate();
    pool = new HikariDataSource(config);
    jdbi = Jdbi.create(pool);
  }

  /** A file whose every commit reaches the disk before it is acknowledged. */
  public static String sqliteUrl(Path file) {
    return "jdbc:sqlite:"
        + file.toAbsolutePath()
        + "?journal_mode=WAL&synchronous=FULL&busy_timeout=30000";
  }

  public DataSource dataSource() {
    return pool;
  }

  int update(String sql, @Nullable Object... values) {
    return jdbi.withHandle(handle -> handle.execute(sql, values));
  }

  /** Rows as records, whose components are named like the columns; or a single column's values. */
  <T> List<T> list(Class<T> type, String sql, Object... values) {
    return jdbi.withHandle(
        handle ->
            (type.isRecord()
                    ? handle.select(sql, values).map(ConstructorMapper.of(type))
                    : handle.select(sql, values).mapTo(type))
                .list());
  }

  <T> Optional<T> first(Class<T> type, String sql, Object... values) {
    return list(type, sql, values).stream().filter(Objects::nonNull).findFirst();
  }

  @Override
  public void close() {
    pool.close();
  }
}
