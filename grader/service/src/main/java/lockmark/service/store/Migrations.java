package lockmark.service.store;

import java.util.Locale;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.MigrationInfo;
import org.flywaydb.core.api.configuration.FluentConfiguration;

/** The database's version, and the migrations from one to the next. */
public final class Migrations {
  public static final int VERSION = 2;

  private Migrations() {}

  /** Brings the database to the latest version. A migration that fails changes nothing. */
  public static void migrate(String url) {
    migrate(url, VERSION);
  }

  /**
   * Brings the database to that version.
   *
   * @throws IllegalStateException if a newer release has written it
   */
  public static void migrate(String url, int version) {
    int found = versionOf(url);
    if (found > VERSION) {
      throw new IllegalStateException(
          "it is at version " + found + ", and needs a newer Lockmark; this one reads " + VERSION);
    }
    configuration(url, version).target(Integer.toString(version)).load().migrate();
  }

  /** Zero for a database that Lockmark has never used. */
  public static int versionOf(String url) {
    MigrationInfo current = configuration(url, VERSION).load().info().current();
    return current == null || current.getVersion() == null
        ? 0
        : current.getVersion().getMajor().intValue();
  }

  private static FluentConfiguration configuration(String url, int version) {
    Dialect dialect = Dialect.of(url);
    String scripts = "classpath:lockmark/service/migrations";
    String triggers =
        "classpath:lockmark/service/triggers/" + dialect.name().toLowerCase(Locale.ROOT);
    return Flyway.configure()
        .dataSource(url, null, null)
        .locations(version < 2 ? new String[] {scripts} : new String[] {scripts, triggers})
        .javaMigrations(new Version2())
        .placeholders(dialect.placeholders());
  }
}
