package lockmark.service.store;

import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import lockmark.text.Sha256;
import org.slf4j.LoggerFactory;

/** The browsers that are signed in. Only the hash of a session's name is stored. */
public final class Sessions {
  /** However much it is used, a session ends after this long. */
  public static final Duration LONGEST = Duration.ofDays(7);

  private static final Duration LONGEST_IDLE = Duration.ofHours(12);

  /** A use is noted only this often, so that most pages write nothing. */
  private static final Duration NOTED_EVERY = Duration.ofMinutes(5);

  private final Database database;
  private final Clock clock;

  public Sessions(Database database, Clock clock) {
    this.database = database;
    this.clock = clock;
  }

  /** Begins a session for the token's owner, and gives its name. Empty if nobody has that token. */
  public Optional<String> begin(String token) {
    long now = clock.millis();
    String name = Secrets.next();
    int begun =
        database.update(
            "INSERT INTO sessions SELECT ?, person, hash, ?, ? FROM tokens WHERE hash = ?",
            Sha256.hex(name),
            now,
            now,
            Sha256.hex(token));
    if (begun == 0) {
      return Optional.empty();
    }
    database.update("DELETE FROM sessions WHERE begun < ?", now - LONGEST.toMillis());
    return Optional.of(name);
  }

  /** Begins a session for someone whom an LMS has vouched for, and gives its name. */
  public String begin(Member member) {
    long now = clock.millis();
    String name = Secrets.next();
    database.update(
        "INSERT INTO sessions (hash, person, begun, used) VALUES (?, ?, ?, ?)",
        Sha256.hex(name),
        member.id(),
        now,
        now);
    database.update("DELETE FROM sessions WHERE begun < ?", now - LONGEST.toMillis());
    return name;
  }

  /** Whose session it is, unless it has ended. */
  public Optional<Member> use(String name) {
    long now = clock.millis();
    String hash = Sha256.hex(name);
    Optional<Long> used =
        database.first(
            Long.class,
            "SELECT used FROM sessions WHERE hash = ? AND begun > ? AND used > ?",
            hash,
            now - LONGEST.toMillis(),
            now - LONGEST_IDLE.toMillis());
    if (used.isEmpty()) {
      return Optional.empty();
    } else if (now - used.get() > NOTED_EVERY.toMillis()) {
      noteUse(hash, now);
    }
    return database.first(
        Member.class,
        "SELECT "
            + Member.COLUMNS
            + " FROM sessions JOIN people ON people.id = person WHERE hash = ?",
        hash);
  }

  private void noteUse(String hash, long now) {
    try {
      database.update("UPDATE sessions SET used = ? WHERE hash = ?", now, hash);
    } catch (StorageFullException e) {
      // Pages can still be read.
      LoggerFactory.getLogger(Sessions.class).warn("the disk is full");
    }
  }

  public void end(String name) {
    database.update("DELETE FROM sessions WHERE hash = ?", Sha256.hex(name));
  }
}
