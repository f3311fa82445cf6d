package lockmark.service.course;

import java.io.IOException;
import java.time.Clock;
import java.util.Map;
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
    return opened.computeIfAbsent(id, unused -> Course.open(database, id, clock, cache));
  }

  @Override
  public void close() throws IOException {
    cache.close();
  }
}
