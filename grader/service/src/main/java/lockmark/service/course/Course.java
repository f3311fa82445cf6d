package lockmark.service.course;

import java.time.Clock;
import java.util.function.Supplier;
import lockmark.service.store.Comments;
import lockmark.service.store.CourseSettings;
import lockmark.service.store.Database;
import lockmark.service.store.Extensions;
import lockmark.service.store.History;
import lockmark.service.store.LmsTables;
import lockmark.service.store.MemberTable;
import lockmark.service.store.Policies;
import lockmark.service.store.RegradeRequests;
import lockmark.service.store.ScoreOverrides;
import lockmark.service.store.Submissions;
import lockmark.service.store.Tokens;

/** The stores of one course, and the way to change them. */
public record Course(
    String id,
    boolean isFirst,
    Database database,
    Clock clock,
    CourseSettings settings,
    MemberTable members,
    Tokens tokens,
    Policies policies,
    Assignments assignments,
    Extensions extensions,
    ScoreOverrides overrides,
    Submissions submissions,
    Comments comments,
    RegradeRequests requests,
    LmsTables lms,
    History history) {

  static Course open(
      Database database, String id, boolean isFirst, Clock clock, AssignmentCache cache) {
    var policies = new Policies(database, id);
    return new Course(
        id,
        isFirst,
        database,
        clock,
        new CourseSettings(database, id),
        new MemberTable(database, id),
        new Tokens(database),
        policies,
        new Assignments(policies, cache),
        new Extensions(database, id),
        new ScoreOverrides(database, id),
        new Submissions(database, id),
        new Comments(database),
        new RegradeRequests(database, id),
        new LmsTables(database, id),
        new History(database, id, clock));
  }

  /**
   * Does the work in one transaction. A course's changes take turns, across processes too, so what
   * the work has read stays true until it ends, and the history has the order in which things
   * happened. Calls may be nested, and then share the outermost one's commit.
   */
  public <T> T change(Supplier<T> work) {
    return database.write(
        () -> {
          settings.lock();
          return work.get();
        });
  }

  public String title() {
    return settings.title().orElse(isFirst ? "Lockmark" : id);
  }

  /** The path of one of its pages, given that of the first course's. */
  public String page(String path) {
    return isFirst ? path : "/courses/" + id + path;
  }

  /** The path of one of its routes, given what follows {@code /api} for the first course. */
  public String api(String path) {
    return isFirst ? "/api" + path : "/api/courses/" + id + path;
  }

  public Times times() {
    return new Times(settings.timeZone().orElse(null));
  }
}
