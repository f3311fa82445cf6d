package lockmark.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.CountDownLatch;
import lockmark.launcher.Isolation;
import lockmark.service.Service;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What {@code serve} and {@code runner} have in common. */
final class ServiceOptions {
  @Option(
      names = "--database",
      paramLabel = "URL",
      defaultValue = "${env:LOCKMARK_DATABASE}",
      description = "A PostgreSQL JDBC URL. Put one with a password in LOCKMARK_DATABASE instead.")
  @Nullable String database;

  @Option(names = "--cores", description = "How many cores the runner uses; by default all.")
  int cores = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--allow-weak-isolation",
      description = "Run students' code even without bubblewrap.")
  boolean weakIsolation;

  void checkRunner() {
    if (cores < 1) {
      throw new WrongCall("--cores must be at least 1");
    } else if (!weakIsolation && Isolation.whyNotBubblewrap().isPresent()) {
      throw new WrongCall(
          "students' code would run without bubblewrap ("
              + Isolation.whyNotBubblewrap().get()
              + "); install it, or pass --allow-weak-isolation");
    }
  }

  static Service open(String url) throws IOException {
    if (!url.matches("jdbc:(postgresql|sqlite):.*")) {
      throw new WrongCall(
          "the database's URL must look like jdbc:postgresql://host/name?user=NAME");
    }
    try {
      return new Service(url);
    } catch (RuntimeException e) {
      String cause =
          String.valueOf(e.getCause() != null ? e.getCause().getMessage() : e.getMessage());
      throw new IOException(
          "the database cannot be opened: " + cause.replaceAll("password=\\S*", "password=..."));
    }
  }

  /** Returns never: the process ends on a signal, once the service has closed. */
  static int runUntilStopped(Service service) throws InterruptedException {
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread(
                () -> {
                  try {
                    service.close();
                  } catch (IOException e) {
                    throw new UncheckedIOException(e);
                  }
                }));
    new CountDownLatch(1).await();
    return 0;
  }
}
