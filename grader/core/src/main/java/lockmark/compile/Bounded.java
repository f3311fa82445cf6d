package lockmark.compile;

import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import lockmark.intake.Rejection;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Kind;
import lockmark.protocol.result.Stage;
import org.jspecify.annotations.Nullable;

/**
 * Runs an analysis of untrusted source on a thread of its own, with a deep stack and a watch on its
 * processor time and allocation. Neither measure depends on how busy the machine is.
 */
public final class Bounded {
  private static final long STACK_BYTES = 64L << 20;
  private static final Duration PROCESSOR_TIME = Duration.ofSeconds(20);
  private static final long ALLOCATED_BYTES = 2L << 30;

  /** An analysis. */
  public interface Work<T> {
    T run() throws Rejection;
  }

  /** Carries a rejection out through javac. */
  static final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Refusal(Rejection cause) {
      super(cause);
    }
  }

  private static volatile boolean gaveUp;

  private Bounded() {}

  /** Whether an analysis was ever given up. From Java 20 on, its thread may still be running. */
  public static boolean hasGivenUp() {
    return gaveUp;
  }

  public static <T> T run(Work<T> work) throws Rejection {
    return run(work, ALLOCATED_BYTES);
  }

  static <T> T run(Work<T> work, long allocatedBytes) throws Rejection {
    FutureTask<T> task = new FutureTask<>(work::run);
    Thread thread = new Thread(null, task, "source analysis", STACK_BYTES);
    thread.setDaemon(true);
    thread.start();
    try {
      // The first wait is long, so that an ordinary run never loads the management classes.
      for (long wait = 1000; ; wait = 100) {
        try {
          return task.get(wait, TimeUnit.MILLISECONDS);
        } catch (TimeoutException e) {
          if (isOverdrawn(thread, allocatedBytes)) {
            stop(thread);
            throw tooComplex("takes the compiler too much time or memory", null);
          }
        }
      }
    } catch (InterruptedException e) {
      thread.interrupt();
      Thread.currentThread().interrupt();
      throw new IllegalStateException("interrupted while compiling", e);
    } catch (ExecutionException e) {
      for (Throwable cause = e; cause != null; cause = cause.getCause()) {
        if (cause instanceof Rejection rejection) {
          throw rejection;
        } else if (cause instanceof StackOverflowError) {
          throw tooComplex("is nested too deeply", null);
        }
      }
      throw e.getCause() instanceof RuntimeException own
          ? own
          : new IllegalStateException(e.getCause());
    }
  }

  static Rejection tooComplex(String how, @Nullable String file) {
    return new Rejection(
        Finding.of(Kind.INVALID_SUBMISSION, Stage.COMPILE, "the source " + how)
            .at(file, null)
            .withHint("split very long or deeply nested expressions into simple statements"));
  }

  @SuppressWarnings("deprecation") // Java 17 has no threadId().
  private static boolean isOverdrawn(Thread thread, long allocatedBytes) {
    var threads = ManagementFactory.getThreadMXBean();
    return threads.getThreadCpuTime(thread.getId()) > PROCESSOR_TIME.toNanos()
        || (threads instanceof com.sun.management.ThreadMXBean counting
            && counting.getThreadAllocatedBytes(thread.getId()) > allocatedBytes);
  }

  /** javac ignores interrupts, and Java 20 took away the means to stop a thread. */
  private static void stop(Thread thread) {
    gaveUp = true;
    thread.interrupt();
    try {
      Thread.class.getMethod("stop").invoke(thread);
    } catch (ReflectiveOperationException e) {
      // It runs on until SourceLimits sees the interrupt, or the process ends.
      thread.setName("abandoned source analysis");
    }
  }
}
