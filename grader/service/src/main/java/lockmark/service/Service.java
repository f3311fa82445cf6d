package lockmark.service;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Clock;
import lockmark.service.course.Course;
import lockmark.service.course.Courses;
import lockmark.service.lti.Lti;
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
  private @Nullable Lti lti;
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
    Member instructor = course.members().current(Member.OWNER);
    course.tokens().setOnly(instructor, Files.readString(tokenFile).strip());
    lti = new Lti(courses);
    server = new WebServer(courses, jobs, lti, settings);
    return server.port();
  }

  /** Once the server has started. */
  public Lti lti() {
    return requireNonNull(lti);
  }

  public void startRunner(int cores) {
    startRunner(cores, 0);
  }

  /** The niceness is that of the gradings, from 0 to 19. */
  public void startRunner(int cores, int niceness) {
    runner = new Runner(database, courses, jobs, cores, niceness);
  }

  @Override
  public void close() throws IOException {
    if (server != null) {
      server.close();
    }
    if (lti != null) {
      lti.close();
    }
    if (runner != null) {
      runner.close();
    }
    jobs.close();
    courses.close();
    database.close();
  }
}
