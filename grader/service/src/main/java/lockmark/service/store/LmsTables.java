package lockmark.service.store;

import static java.util.stream.Collectors.toMap;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What ties one course to a course in an LMS: who is who, which column is which, and what was sent.
 */
public final class LmsTables {
  /**
   * The course in the LMS, which LTI calls a context.
   *
   * @param membersUrl null if the LMS does not share its roster
   * @param lineItemsUrl null if it does not list its gradebook's columns
   */
  public record Tie(
      String lms,
      String context,
      String title,
      @Nullable String membersUrl,
      @Nullable String lineItemsUrl) {}

  /** The LMS's id for a student, and ours for them or for whomever they were merged into. */
  public record User(String subject, String person) {}

  /**
   * The latest try at sending a grade.
   *
   * @param content stands for all that was sent, and where to
   * @param problem null if it arrived
   */
  public record Try(
      String subject, String content, long triedAt, int failures, @Nullable String problem) {}

  private final Database database;
  private final String course;

  public LmsTables(Database database, String course) {
    this.database = database;
    this.course = course;
  }

  public Optional<Tie> tie() {
    return database.first(
        Tie.class,
        "SELECT platform, context, title, members_url, line_items_url FROM lti_contexts WHERE course = ?",
        course);
  }

  public void save(Tie tie) {
    database.update(
        """
        INSERT INTO lti_contexts VALUES (?, ?, ?, ?, ?, ?) ON CONFLICT (course) DO UPDATE SET
          title = excluded.title, members_url = excluded.members_url, line_items_url = excluded.line_items_url""",
        course,
        tie.lms(),
        tie.context(),
        tie.title(),
        tie.membersUrl(),
        tie.lineItemsUrl());
  }

  public void untie() {
    database.update("DELETE FROM lti_contexts WHERE course = ?", course);
  }

  /** The id of the person whom the LMS calls so. One who is both student and staff has two. */
  public Optional<String> person(String subject, boolean staff) {
    return database.first(
        String.class,
        "SELECT person FROM lti_users WHERE course = ? AND subject = ? AND staff = ?",
        course,
        subject,
        staff);
  }

  public List<User> students() {
    return database.list(
        User.class,
        "SELECT subject, COALESCE(merged_into, id) FROM lti_users JOIN people ON id = person WHERE lti_users.course = ? AND NOT staff ORDER BY subject",
        course);
  }

  public void addUser(String subject, Member member) {
    database.update(
        "INSERT INTO lti_users VALUES (?, ?, ?, ?)",
        course,
        subject,
        member.isStaff(),
        member.id());
  }

  /** The address of the assignment's column, which LTI calls a line item. */
  public Optional<String> column(String assignment) {
    return database.first(
        String.class,
        "SELECT line_item FROM lti_columns WHERE course = ? AND assignment = ?",
        course,
        assignment);
  }

  /** Null forgets it. */
  public void setColumn(String assignment, @Nullable String url) {
    if (url == null) {
      database.update(
          "DELETE FROM lti_columns WHERE course = ? AND assignment = ?", course, assignment);
    } else {
      database.update(
          "INSERT INTO lti_columns VALUES (?, ?, ?) ON CONFLICT (course, assignment) DO UPDATE SET line_item = excluded.line_item",
          course,
          assignment,
          url);
    }
  }

  /** By the LMS's id for the student. */
  public Map<String, Try> tries(String assignment) {
    return database
        .list(
            Try.class,
            "SELECT subject, content, tried_at, failures, problem FROM lti_scores WHERE course = ? AND assignment = ?",
            course,
            assignment)
        .stream()
        .collect(toMap(Try::subject, one -> one));
  }

  public void save(String assignment, Try latest) {
    database.update(
        """
        INSERT INTO lti_scores VALUES (?, ?, ?, ?, ?, ?, ?) ON CONFLICT (course, assignment, subject) DO UPDATE SET
          content = excluded.content, tried_at = excluded.tried_at, failures = excluded.failures, problem = excluded.problem""",
        course,
        assignment,
        latest.subject(),
        latest.content(),
        latest.triedAt(),
        latest.failures(),
        latest.problem());
  }

  /** Ends the pause after each failure. */
  public void forgetFailures() {
    database.update("UPDATE lti_scores SET failures = 0 WHERE course = ? AND failures > 0", course);
  }
}
