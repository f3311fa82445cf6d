package lockmark.service.course;

import java.io.IOException;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import lockmark.service.store.CourseSettings;
import lockmark.service.store.Database;

/** The courses in one database. */
public final class Courses implements AutoCloseable {
  private final Database database;
  private final Clock clock;
  private final String first;
  private final AssignmentCache cache = new AssignmentCache();
  private final Map<String, Course> opened = new ConcurrentHashMap<>();

  public Courses(Database database, Clock clock) throws IOException {
    this.database = database;
    this.clock = clock;
    first = CourseSettings.courses(database).get(0);
  }

  /** The course that every database has. */
  public Course first() {
    return withId(first);
  }

  /** The course that a stored row names. */
  public Course withId(String id) {
    return opened.computeIfAbsent(
        id, unused -> Course.open(database, id, id.equals(first), clock, cache));
  }

  /** The course that a caller names. */
  public Optional<Course> find(String id) {
    return opened.containsKey(id) || CourseSettings.courses(database).contains(id)
        ? Optional.of(withId(id))
        : Optional.empty();
  }

  /** The oldest first. */
  public List<Course> all() {
    return CourseSettings.courses(database).stream().map(this::withId).toList();
  }

  /** Adds a course with one instructor, and gives their token. */
  public String create(String id, String title) {
    if (!id.matches("[a-z0-9][a-z0-9-]{0,39}")) {
      throw Refusal.invalid("a course's id has up to 40 small letters, digits and hyphens")
          .about("id");
    }
    // The first course's lock makes those who add courses take turns.
    return first()
        .change(
            () -> {
              if (!CourseSettings.create(database, id, title)) {
                throw Refusal.conflict("there is a course " + id + " already").about("id");
              }
              return new Staff(Course.open(database, id, false, clock, cache), null).recover();
            });
  }

  @Override
  public void close() throws IOException {
    cache.close();
  }
}
