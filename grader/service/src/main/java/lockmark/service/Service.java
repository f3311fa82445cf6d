package lockmark.service;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Clock;
import lockmark.service.course.Course;
import lockmark.service.course.Courses;
import lockmark.service.queue.Jobs;
import lockmark.service.queue.Runner;
import lockmark.service.store.Database;
import lockmark.service.store.Member;
import lockmark.service.store.Secrets;
import lockmark.service.web.WebServer;
import org.jspecify.annotations.Nullable;

/** A server, a runner, or both, on one database. Closing it lets the gradings under way finish. */
public final class Service implements AutoCloseable {
  private final Database database;
  private final Courses courses;
  private final Jobs jobs;
  private @Nullable WebServer server;
  private @Nullable Runner runner;

  public Service(String databaseUrl, Clock clock) throws IOException {
    database = new Database(databaseUrl);
    courses = new Courses(database, clock);
    jobs = new Jobs(database, courses);
  }

  public Courses courses() {
    return courses;
  }

  /**
   * Starts the server, and gives its port. The token in the file, made if need be, is the
   * instructor's.
   */
  public int serve(WebServer.Settings settings, Path tokenFile) throws IOException {
    if (!Files.exists(tokenFile) || Files.readString(tokenFile).isBlank()) {
      Files.deleteIfExists(tokenFile);
      if (FileSystems.getDefault().supportedFileAttributeViews().contains("posix")) {
        Files.createFile(
            tokenFile,
            PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
      }
      Files.writeString(tokenFile, Secrets.next() + "\n");
    }
    Course course = courses.first();
    Member instructor =
        course.members().withKey(Member.Role.INSTRUCTOR, "instructor").orElseThrow();
    course.tokens().setOnly(instructor, Files.readString(tokenFile).strip());
    server = new WebServer(course, jobs, settings);
    return server.port();
  }

  public void startRunner(int cores) {
    runner = new Runner(database, courses, jobs, cores);
  }

  @Override
  public void close() throws IOException {
    if (server != null) {
      server.close();
    }
    if (runner != null) {
      runner.close();
    }
    jobs.close();
    courses.close();
    database.close();
  }
}
