package lockmark.service.store;

import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;

/** A course's students and staff. Nobody is ever deleted. */
public final class MemberTable {
  private static final String SELECT =
      "SELECT " + Member.COLUMNS + " FROM people WHERE course = ? ";

  private final Database database;
  private final String course;

  public MemberTable(Database database, String course) {
    this.database = database;
    this.course = course;
  }

  /** Someone who is known only by a key, and is not stored yet. */
  public Member draft(Member.Role role, String key) {
    return new Member(
        UUID.randomUUID().toString(),
        course,
        role,
        key,
        key,
        null,
        null,
        null,
        null,
        null,
        false,
        null);
  }

  public void save(Member member) {
    database.update(
        """
        INSERT INTO people (id, course, role, handle, name, platform_id, sis_id, login, email, legacy_id, dropped, merged_into)
        VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)
        ON CONFLICT (id) DO UPDATE SET role = excluded.role, name = excluded.name, platform_id = excluded.platform_id, sis_id = excluded.sis_id,
          login = excluded.login, email = excluded.email, legacy_id = excluded.legacy_id, dropped = excluded.dropped, merged_into = excluded.merged_into""",
        member.id(),
        course,
        member.role().name(),
        member.key(),
        member.name(),
        member.platformId(),
        member.sisId(),
        member.login(),
        member.email(),
        member.legacyId(),
        member.dropped(),
        member.mergedInto());
  }

  /** In the order of their keys, with those who were dropped or merged into another. */
  public List<Member> everStudents() {
    return database.list(Member.class, SELECT + "AND role = 'STUDENT' ORDER BY handle", course);
  }

  /** In the order of their keys, with those who were dropped. */
  public List<Member> students() {
    return everStudents().stream().filter(student -> student.mergedInto() == null).toList();
  }

  /** In the order of their keys, with those who were removed. */
  public List<Member> staff() {
    return database.list(
        Member.class, SELECT + "AND role IN ('ASSISTANT', 'INSTRUCTOR') ORDER BY handle", course);
  }

  /**
   * The enrolled student with an attempt at the assignment whose key comes next, or just before.
   */
  public Optional<Member> neighbour(String assignment, String key, boolean next) {
    return database.first(
        Member.class,
        SELECT
            + "AND role = 'STUDENT' AND NOT dropped AND EXISTS (SELECT 1 FROM submissions WHERE submissions.course = people.course AND assignment = ? AND student = people.id) "
            + (next
                ? "AND handle > ? ORDER BY handle LIMIT 1"
                : "AND handle < ? ORDER BY handle DESC LIMIT 1"),
        course,
        assignment,
        key);
  }

  public Optional<Member> withKey(Member.Role role, String key) {
    return database.first(
        Member.class, SELECT + "AND role = ? AND handle = ?", course, role.name(), key);
  }

  /** The students, merged ones too, who have this key, id, login or address in any letter case. */
  public List<Member> called(String name) {
    // The databases agree on the case of ASCII letters alone.
    List<Member> candidates =
        name.matches("\\p{ASCII}*")
            ? database.list(
                Member.class,
                SELECT
                    + "AND role = 'STUDENT' AND LOWER(?) IN (LOWER(handle), LOWER(platform_id), LOWER(sis_id), LOWER(login), LOWER(email), LOWER(legacy_id)) ORDER BY handle",
                course,
                name)
            : everStudents();
    return candidates.stream()
        .filter(
            one ->
                Stream.concat(Stream.of(one.key()), one.identifiers())
                    .anyMatch(name::equalsIgnoreCase))
        .toList();
  }

  /** The member themselves, or the one into whom they were merged. */
  public Member current(Member member) {
    return member.mergedInto() == null ? member : current(member.mergedInto());
  }

  /** The same for the member with that id. */
  public Member current(String id) {
    return current(database.first(Member.class, SELECT + "AND id = ?", course, id).orElseThrow());
  }
}
