package lockmark.service.store;

import java.util.List;

/** The runners, as they describe themselves every few seconds. */
public final class Runners {
  private static final long SILENCE_MILLIS = 30_000;

  /** One runner. */
  public record Seen(String name, int cores, String isolation) {}

  private final Database database;

  public Runners(Database database) {
    this.database = database;
  }

  public void announce(Seen runner) {
    long now = System.currentTimeMillis();
    database.update(
        "INSERT INTO runners VALUES (?, ?, ?, ?) ON CONFLICT (name) DO UPDATE SET seen = excluded.seen",
        runner.name(),
        runner.cores(),
        runner.isolation(),
        now);
    database.update("DELETE FROM runners WHERE seen < ?", now - 100 * SILENCE_MILLIS);
  }

  public List<Seen> alive() {
    return database.list(
        Seen.class,
        "SELECT name, cores, isolation FROM runners WHERE seen > ? ORDER BY name",
        System.currentTimeMillis() - SILENCE_MILLIS);
  }
}
