package lockmark.service.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import lockmark.report.ReportJson;
import lockmark.text.Sha256;

/** Secrets that carry a value from one request to the next. Each works once, and not for long. */
public final class Tickets {
  private static final Duration LIFE = Duration.ofMinutes(30);

  private final Database database;
  private final Clock clock;

  public Tickets(Database database, Clock clock) {
    this.database = database;
    this.clock = clock;
  }

  /** The ticket is good only for a value of this record's class. */
  public String issue(Record value) {
    String ticket = Secrets.next();
    long now = clock.millis();
    return database.write(
        () -> {
          database.update("DELETE FROM tickets WHERE expires < ?", now);
          database.update(
              "INSERT INTO tickets VALUES (?, ?, ?, ?)",
              Sha256.hex(ticket),
              value.getClass().getSimpleName(),
              ReportJson.write(value),
              now + LIFE.toMillis());
          return ticket;
        });
  }

  /** Uses the ticket up. Of two callers at once, one gets the value. */
  public <T extends Record> Optional<T> redeem(String ticket, Class<T> type) {
    String hash = Sha256.hex(ticket);
    Optional<String> content =
        database.first(
            String.class,
            "SELECT content FROM tickets WHERE hash = ? AND purpose = ? AND expires >= ?",
            hash,
            type.getSimpleName(),
            clock.millis());
    if (content.isEmpty() || database.update("DELETE FROM tickets WHERE hash = ?", hash) == 0) {
      return Optional.empty();
    }
    try {
      return Optional.of(ReportJson.read(content.get().getBytes(UTF_8), type));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
