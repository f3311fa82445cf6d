package lockmark.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Clock;
import java.util.concurrent.CountDownLatch;
import lockmark.launcher.Isolation;
import lockmark.launcher.Niceness;
import lockmark.launcher.SandboxPool;
import lockmark.service.Service;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What {@code serve} and {@code runner} have in common. */
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class ServiceOptions {
  @Mixin DatabaseOption database;

  @Option(names = "--cores", description = "How many cores the runner uses; by default all.")
  int cores = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--allow-weak-isolation",
      description = "Run students' code even without bubblewrap.")
  boolean weakIsolation;

  @Option(
      names = "--fresh-jvm",
      description = "Give each submission a JVM in which no other has run. This is slower.")
  boolean freshJvm;

  @Option(
      names = "--nice",
      description =
          "How far grading gives way to other work on Linux, from 0 to 19; by default 10.")
  int niceness = 10;

  void startRunner(Service service) {
    SandboxPool.useFreshJvms(freshJvm);
    service.startRunner(cores, niceness);
  }

  void checkRunner() {
    if (cores < 1) {
      throw new WrongCall("--cores must be at least 1");
    } else if (niceness < 0 || niceness > Niceness.NICEST) {
      throw new WrongCall("--nice must be from 0 to " + Niceness.NICEST);
    } else if (!weakIsolation && Isolation.whyNotBubblewrap().isPresent()) {
      throw new WrongCall(
          "students' code would run without bubblewrap ("
              + Isolation.whyNotBubblewrap().get()
              + "); install it, or pass --allow-weak-isolation");
    }
  }

  Service open(Path data) throws IOException, InterruptedException {
    return database.use(data, url -> new Service(url, Clock.systemUTC()));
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
