package lockmark.service.store;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import java.net.URI;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;
import org.jspecify.annotations.Nullable;

/**
 * A migrated database, its transactions, and short ways to ask it things. Values are always bound,
 * never spliced in. A statement joins the transaction that its thread has open, if there is one.
 */
public final class Database implements AutoCloseable {
  private record Pool(HikariDataSource connections, Jdbi jdbi) {}

  private record Transaction(Handle handle, boolean writes, AtomicLong updates) {}

  @SuppressWarnings("ThreadLocalUsage") // A thread may use several databases.
  private final ThreadLocal<@Nullable Transaction> open = new ThreadLocal<>();

  private final Dialect dialect;
  private final Pool writers;
  private final Pool readers;
  private final Disk disk;

  public Database(String url) {
    Migrations.migrate(url);
    dialect = Dialect.of(url);
    // SQLite has one writer, and queueing in the pool is fairer than its own retries.
    writers = pool(url, dialect == Dialect.SQLITE ? 1 : 10);
    readers = dialect == Dialect.SQLITE ? pool(url, 4) : writers;
    disk = new Disk(this, dialect == Dialect.SQLITE ? sqliteFile(url) : null);
  }

  private static Pool pool(String url, int size) {
    var config = new HikariConfig();
    config.setJdbcUrl(url);
    config.setMaximumPoolSize(size);
    config.setConnectionTimeout(5_000);
    if (Dialect.of(url) == Dialect.SQLITE) {
      config.setConnectionTimeout(30_000);
      config.addDataSourceProperty("foreign_keys", "true");
      // With these, every commit reaches the disk before it is acknowledged.
      config.addDataSourceProperty("journal_mode", "WAL");
      config.addDataSourceProperty("synchronous", "FULL");
      config.addDataSourceProperty("busy_timeout", "30000");
    }
    var connections = new HikariDataSource(config);
    return new Pool(connections, Jdbi.create(connections));
  }

  public static String sqliteUrl(Path file) {
    return "jdbc:sqlite:" + file.toAbsolutePath().toUri() + "?busy_timeout=30000";
  }

  /** The file that an SQLite URL names. */
  public static Path sqliteFile(String url) {
    String name = url.replaceFirst("^jdbc:sqlite:", "").replaceFirst("\\?.*", "");
    return name.startsWith("file:/")
        ? Path.of(URI.create(name))
        : Path.of(name.replaceFirst("^file:", "")).toAbsolutePath();
  }

  /** For the queue. A thread that is in {@link #write} gets that transaction's connection. */
  public DataSource dataSource() {
    return JoiningSource.of(
        writers.connections(),
        () ->
            Optional.ofNullable(open.get())
                .filter(Transaction::writes)
                .map(one -> one.handle().getConnection()));
  }

  public Disk disk() {
    return disk;
  }

  /**
   * Does all of the work or none of it. It is on disk when the outermost call returns.
   *
   * @throws StorageFullException if there is no room for it
   */
  public <T> T write(Supplier<T> work) {
    return transaction(true, work);
  }

  /**
   * Within {@link #write}: makes every other transaction that calls this wait until this one ends.
   */
  void takeTurns() {
    if (dialect == Dialect.POSTGRESQL) { // SQLite's writers always do
      number("SELECT 1 FROM pg_advisory_xact_lock(1)");
    }
  }

  /** Within {@link #write}: how many statements that change rows this transaction has had. */
  public long updatesSoFar() {
    return Objects.requireNonNull(open.get()).updates().get();
  }

  /** Lets the work see the database as it is at one moment. */
  public <T> T read(Supplier<T> work) {
    return transaction(false, work);
  }

  private <T> T transaction(boolean writes, Supplier<T> work) {
    return withHandle(
        writes,
        handle -> {
          if (open.get() != null) {
            return work.get();
          }
          // SQLite ends a transaction by itself when the disk is full, which JDBC's own
          // transactions do not notice: the statements after it would each be committed alone.
          handle.execute(writes ? dialect.beginWriting : dialect.beginReading);
          open.set(new Transaction(handle, writes, new AtomicLong()));
          boolean committed = false;
          try {
            T result = work.get();
            handle.execute("COMMIT");
            committed = true;
            return result;
          } finally {
            open.remove();
            if (!committed) {
              rollBack(writes ? writers : readers, handle);
            }
          }
        });
  }

  private static void rollBack(Pool pool, Handle handle) {
    try {
      handle.execute("ROLLBACK");
    } catch (JdbiException e) {
      pool.connections().evictConnection(handle.getConnection());
    }
  }

  private <T> T withHandle(boolean writes, Function<Handle, T> work) {
    Transaction transaction = open.get();
    if (transaction != null) {
      if (writes && !transaction.writes()) {
        throw new IllegalStateException("a transaction that only reads is open");
      }
      return work.apply(transaction.handle());
    }
    try (Handle handle = (writes ? writers : readers).jdbi().open()) {
      return work.apply(handle);
    } catch (JdbiException e) {
      throw disk.explain(e);
    }
  }

  int update(String sql, @Nullable Object... values) {
    Optional.ofNullable(open.get())
        .ifPresent(transaction -> transaction.updates().incrementAndGet());
    return withHandle(true, handle -> handle.execute(sql, values));
  }

  /** Rows as records, whose components are in the columns' order; or a single column's values. */
  <T> List<T> list(Class<T> type, String sql, Object... values) {
    return withHandle(
        false, handle -> handle.select(sql, values).map(new RowReader<>(type)).list());
  }

  <T> Optional<T> first(Class<T> type, String sql, Object... values) {
    return list(type, sql, values).stream().filter(Objects::nonNull).findFirst();
  }

  /** As many question marks, for a list of values. */
  static String places(int count) {
    return String.join(", ", Collections.nCopies(count, "?"));
  }

  /** The number that a query gives; zero for none. */
  long number(String sql, Object... values) {
    return first(Long.class, sql, values).orElse(0L);
  }

  @Override
  public void close() {
    readers.connections().close();
    writers.connections().close();
  }
}
