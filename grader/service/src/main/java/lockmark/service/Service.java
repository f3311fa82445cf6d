package lockmark.service;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import lockmark.service.course.Course;
import lockmark.service.queue.Jobs;
import lockmark.service.queue.Runner;
import lockmark.service.store.Database;
import lockmark.service.store.People;
import lockmark.service.web.WebServer;
import org.jspecify.annotations.Nullable;

/** A server, a runner, or both, on one database. Closing it lets the gradings under way finish. */
public final class Service implements AutoCloseable {
  private final Database database;
  private final Course course;
  private @Nullable WebServer server;
  private @Nullable Runner runner;

  public Service(String databaseUrl) throws IOException {
    database = new Database(databaseUrl);
    course = Course.in(database);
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
      Files.writeString(tokenFile, People.newToken() + "\n");
    }
    course.people().setInstructorToken(Files.readString(tokenFile).strip());
    server = new WebServer(course, new Jobs(database, course), settings);
    return server.port();
  }

  public void startRunner(int cores) {
    runner = new Runner(database, course, cores);
  }

  @Override
  public void close() throws IOException {
    if (server != null) {
      server.close();
    }
    if (runner != null) {
      runner.close();
    }
    course.shelf().close();
    database.close();
  }
}
