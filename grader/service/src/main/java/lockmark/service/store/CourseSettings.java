package lockmark.service.store;

import java.time.ZoneId;
import java.util.List;
import java.util.Optional;

/** A course's own row. */
public final class CourseSettings {
  private final Database database;
  private final String course;

  public CourseSettings(Database database, String course) {
    this.database = database;
    this.course = course;
  }

  /** The ids of all courses, the oldest first. */
  public static List<String> courses(Database database) {
    return database.list(String.class, "SELECT id FROM courses ORDER BY ordinal");
  }

  /** Gives whether the id was still free. */
  public static boolean create(Database database, String id, String title) {
    return database.update(
            "INSERT INTO courses (id, ordinal, title) VALUES (?, (SELECT MAX(ordinal) + 1 FROM courses), ?) ON CONFLICT (id) DO NOTHING",
            id,
            title)
        > 0;
  }

  public Optional<String> title() {
    return database.first(String.class, "SELECT title FROM courses WHERE id = ?", course);
  }

  public void setTitle(String title) {
    database.update("UPDATE courses SET title = ? WHERE id = ?", title, course);
  }

  /** A number that grows with every change to the course. */
  public long changes() {
    return database.number("SELECT changes FROM courses WHERE id = ?", course);
  }

  /** Makes every other change to the course wait until this thread's transaction ends. */
  public void lock() {
    database.update("UPDATE courses SET changes = changes + 1 WHERE id = ?", course);
  }

  public Optional<ZoneId> timeZone() {
    return database
        .first(String.class, "SELECT time_zone FROM courses WHERE id = ?", course)
        .map(ZoneId::of);
  }

  public void setTimeZone(ZoneId zone) {
    database.update("UPDATE courses SET time_zone = ? WHERE id = ?", zone.getId(), course);
  }

  /** The size of all that was handed in. */
  public long storedBytes() {
    return database.number("SELECT stored_bytes FROM courses WHERE id = ?", course);
  }
}
