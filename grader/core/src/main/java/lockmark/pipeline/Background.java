package lockmark.pipeline;

import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** Work that runs beside the stages. */
public final class Background {
  private static final long STACK_BYTES = 64L << 20;

  private Background() {}

  /** Starts work that only prepares for something, so that nobody needs to wait for it. */
  public static void run(Runnable work) {
    start(
        () -> {
          work.run();
          return true;
        });
  }

  /** The result of work that is done once, when it is first asked for. */
  static <T> Supplier<T> onDemand(Supplier<T> work) {
    Map<Boolean, T> result = new ConcurrentHashMap<>();
    return () -> result.computeIfAbsent(true, key -> work.get());
  }

  /** Starts the work on a thread of its own; the result waits for it, and throws what it threw. */
  static <T> Supplier<T> start(Supplier<T> work) {
    CompletableFuture<T> future =
        CompletableFuture.supplyAsync(
            work,
            task -> {
              var thread = new Thread(null, task, "background", STACK_BYTES);
              thread.setDaemon(true);
              thread.start();
            });
    return () -> {
      try {
        return future.join();
      } catch (CompletionException e) {
        throw e.getCause() instanceof RuntimeException cause ? cause : e;
      }
    };
  }
}
