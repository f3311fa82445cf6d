package lockmark.service.queue;

import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import lockmark.launcher.Niceness;
import org.slf4j.LoggerFactory;

/**
 * Threads that give way to the server when the processor is short, as do the sandboxes that they
 * start. Only grading runs on them: a thread that gave way while it held a lock in the database
 * would keep uploads waiting.
 */
final class GradingThreads implements AutoCloseable {
  private final ExecutorService threads;

  /** The niceness is added to the process's own. */
  GradingThreads(int count, int niceness) {
    threads =
        Executors.newFixedThreadPool(
            count,
            work -> {
              var thread =
                  new Thread(
                      () -> {
                        giveWay(niceness);
                        work.run();
                      },
                      "grading");
              thread.setDaemon(true);
              return thread;
            });
  }

  private static void giveWay(int niceness) {
    try {
      Niceness.giveWay(niceness);
    } catch (IOException e) {
      LoggerFactory.getLogger(GradingThreads.class)
          .warn("grading keeps its priority: {}", e.getMessage());
    }
  }

  <T> T call(Supplier<T> work) {
    return CompletableFuture.supplyAsync(work, threads).join();
  }

  @Override
  public void close() {
    threads.shutdown();
  }
}
