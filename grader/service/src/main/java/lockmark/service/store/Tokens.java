package lockmark.service.store;

import java.util.List;
import java.util.Optional;
import lockmark.text.Sha256;

/** The tokens with which programs sign their requests. Only a token's hash is stored. */
public final class Tokens {
  /**
   * A token that its owner made.
   *
   * @param id the start of its hash
   */
  public record Own(String id, String label, long madeAt) {}

  private final Database database;

  public Tokens(Database database) {
    this.database = database;
  }

  public String issue(Member member) {
    String token = Secrets.next();
    database.update(
        "INSERT INTO tokens (hash, person) VALUES (?, ?)", Sha256.hex(token), member.id());
    return token;
  }

  /**
   * Revokes all of the person's tokens, ends their sessions, and gives how many tokens they had.
   */
  public int revoke(Member member) {
    database.update("DELETE FROM sessions WHERE person = ?", member.id());
    return database.update("DELETE FROM tokens WHERE person = ?", member.id());
  }

  /** Issues the token of a sign-in link. */
  public String issueLink(Member member) {
    String token = Secrets.next();
    database.update(
        "INSERT INTO tokens (hash, person, link) VALUES (?, ?, TRUE)",
        Sha256.hex(token),
        member.id());
    return token;
  }

  public void revokeLinks(String course) {
    database.update(
        "DELETE FROM tokens WHERE link AND person IN (SELECT id FROM people WHERE course = ?)",
        course);
  }

  public String issueOwn(Member member, String label, long now) {
    String token = Secrets.next();
    database.update(
        "INSERT INTO tokens (hash, person, label, made_at) VALUES (?, ?, ?, ?)",
        Sha256.hex(token),
        member.id(),
        label,
        now);
    return token;
  }

  /** The oldest first. */
  public List<Own> own(Member member) {
    return database.list(
        Own.class,
        "SELECT SUBSTR(hash, 1, 12), label, made_at FROM tokens WHERE person = ? AND label IS NOT NULL ORDER BY made_at, label",
        member.id());
  }

  /** Gives whether they had that token. */
  public boolean revokeOwn(Member member, String id) {
    return database.update(
            "DELETE FROM tokens WHERE person = ? AND label IS NOT NULL AND SUBSTR(hash, 1, 12) = ?",
            member.id(),
            id)
        > 0;
  }

  /** Makes this the person's only token. If it is already, nothing is written. */
  public void setOnly(Member member, String token) {
    String hash = Sha256.hex(token);
    database.update("DELETE FROM tokens WHERE person = ? AND hash <> ?", member.id(), hash);
    database.update(
        "INSERT INTO tokens (hash, person) VALUES (?, ?) ON CONFLICT DO NOTHING",
        hash,
        member.id());
  }

  /** Lets one person's tokens and sessions stand for another. */
  public void move(Member from, Member to) {
    database.update("UPDATE tokens SET person = ? WHERE person = ?", to.id(), from.id());
    database.update("UPDATE sessions SET person = ? WHERE person = ?", to.id(), from.id());
  }

  public Optional<Member> owner(String token) {
    return database.first(
        Member.class,
        "SELECT "
            + Member.COLUMNS
            + " FROM tokens JOIN people ON people.id = person WHERE hash = ?",
        Sha256.hex(token));
  }
}
