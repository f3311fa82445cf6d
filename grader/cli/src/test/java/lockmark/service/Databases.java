package lockmark.service;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import lockmark.service.store.Database;
import lockmark.service.store.Dialect;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * Lends a test empty databases. All tests share one PostgreSQL server, whose databases are emptied
 * and used again, since that is much quicker than making new ones.
 */
public final class Databases implements BeforeEachCallback, AfterEachCallback {
  /** Lives until the last test has ended. */
  static final class Server implements AutoCloseable {
    private final Deque<String> free = new ArrayDeque<>();
    private Postgres postgres;

    synchronized String lend() throws IOException {
      postgres = postgres != null ? postgres : new Postgres();
      return free.isEmpty() ? postgres.newDatabase() : free.pop();
    }

    synchronized void takeBack(String url) {
      free.push(url);
    }

    @Override
    public synchronized void close() throws IOException {
      if (postgres != null) {
        postgres.close();
      }
    }
  }

  private final Deque<String> lent = new ArrayDeque<>();
  private Server server;

  /** Gives the URL. An SQLite database lies in that folder. */
  public String empty(Dialect dialect, Path data) throws IOException {
    if (dialect == Dialect.SQLITE) {
      return Database.sqliteUrl(data.resolve("lockmark.db"));
    }
    lent.push(server.lend());
    return lent.peek();
  }

  @Override
  public void beforeEach(ExtensionContext context) {
    server =
        context
            .getRoot()
            .getStore(ExtensionContext.Namespace.GLOBAL)
            .getOrComputeIfAbsent(Server.class);
  }

  @Override
  public void afterEach(ExtensionContext context) {
    for (String url : lent) {
      Jdbi.create(url)
          .useHandle(
              handle -> {
                handle.execute("DROP SCHEMA public CASCADE");
                handle.execute("CREATE SCHEMA public");
              });
      server.takeBack(url);
    }
  }
}
