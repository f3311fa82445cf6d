package lockmark.service.store;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** The LMSs that the server trusts, and the key by which they know it. */
public final class LmsRegistry {
  /**
   * One LMS, which LTI calls a platform.
   *
   * @param clientId what it calls Lockmark
   * @param deployments the ids of those that may launch, with spaces between; empty for any
   */
  public record Lms(
      String id,
      String issuer,
      String clientId,
      String deployments,
      String authUrl,
      String tokenUrl,
      String keysUrl) {}

  private final Database database;

  public LmsRegistry(Database database) {
    this.database = database;
  }

  public List<Lms> all() {
    return database.list(
        Lms.class,
        "SELECT id, issuer, client_id, deployments, auth_url, token_url, keys_url FROM lti_platforms ORDER BY issuer, client_id");
  }

  public Optional<Lms> withId(String id) {
    return all().stream().filter(lms -> lms.id().equals(id)).findFirst();
  }

  /** One with the same issuer and client is changed, and keeps its id. Gives what is stored. */
  public Lms save(Lms lms) {
    database.update(
        """
        INSERT INTO lti_platforms VALUES (?, ?, ?, ?, ?, ?, ?) ON CONFLICT (issuer, client_id) DO UPDATE SET
          deployments = excluded.deployments, auth_url = excluded.auth_url, token_url = excluded.token_url, keys_url = excluded.keys_url""",
        lms.id(),
        lms.issuer(),
        lms.clientId(),
        lms.deployments(),
        lms.authUrl(),
        lms.tokenUrl(),
        lms.keysUrl());
    return all().stream()
        .filter(one -> one.issuer().equals(lms.issuer()) && one.clientId().equals(lms.clientId()))
        .findFirst()
        .orElseThrow();
  }

  /** Disconnects its courses too. Gives whether it was there. */
  public boolean remove(String id) {
    return database.update("DELETE FROM lti_platforms WHERE id = ?", id) > 0;
  }

  /** The id of the course that is connected to that one of the LMS's. */
  public Optional<String> courseFor(String lms, String context) {
    return database.first(
        String.class,
        "SELECT course FROM lti_contexts WHERE platform = ? AND context = ?",
        lms,
        context);
  }

  public List<String> connectedCourses() {
    return database.list(String.class, "SELECT course FROM lti_contexts ORDER BY course");
  }

  /** The private key, which is made when it is first needed. */
  public String key(Supplier<String> maker) {
    String select = "SELECT jwk FROM lti_key";
    if (database.first(String.class, select).isEmpty()) {
      database.update("INSERT INTO lti_key VALUES (1, ?) ON CONFLICT DO NOTHING", maker.get());
    }
    return database.first(String.class, select).orElseThrow();
  }
}
