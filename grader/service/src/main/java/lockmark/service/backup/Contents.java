package lockmark.service.backup;

import java.nio.file.Path;
import lockmark.service.store.Database;
import lockmark.service.store.Migrations;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;

/** What a backup holds, so that a person can see that it is the right one. */
public record Contents(int version, long students, long submissions) {

  /**
   * Checks every page of the file.
   *
   * @param name what to call it in a refusal
   */
  static Contents of(Path file, Path name) {
    String url = Database.sqliteUrl(file);
    try (Handle handle = Jdbi.open(url)) {
      String found = handle.select("PRAGMA integrity_check(1)").mapTo(String.class).one();
      if (!found.equals("ok")) {
        throw new BackupException(name + " is damaged: " + found.replace('\n', ' '));
      }
      int version = Migrations.versionOf(url);
      if (version == 0) {
        throw new BackupException(name + " is no backup of Lockmark's");
      } else if (version > Migrations.VERSION) {
        throw new BackupException(
            name + " was written by a newer Lockmark (database version " + version + ")");
      }
      return new Contents(
          version,
          count(
              handle,
              version == 1 ? "students" : "people WHERE role = 'STUDENT' AND merged_into IS NULL"),
          count(handle, "submissions"));
    } catch (JdbiException e) {
      throw new BackupException(
          name
              + " is damaged, or is no backup: "
              + (e.getCause() == null ? e : e.getCause()).getMessage());
    }
  }

  private static long count(Handle handle, String rows) {
    return handle.select("SELECT COUNT(*) FROM " + rows).mapTo(Long.class).one();
  }

  /** As in "120 students and 845 submissions". */
  public String describe() {
    return students
        + (students == 1 ? " student and " : " students and ")
        + submissions
        + (submissions == 1 ? " submission" : " submissions");
  }
}
