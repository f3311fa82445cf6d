package lockmark.harness.load;

import java.lang.invoke.MethodHandles;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import lockmark.api.Guard;
import lockmark.api.Workers;

/**
 * What code on a real JVM calls in place of the JDK's methods that the table marks as hooked. A
 * hook has the method's name, and takes an instance method's receiver first.
 */
public final class Hooks {

  private Hooks() {}

  public static long getId(Thread thread) {
    return isOwn(thread) ? thread.getId() : Workers.FIRST_THREAD_ID + workerOf(thread);
  }

  public static long threadId(Thread thread) {
    return getId(thread);
  }

  public static String getName(Thread thread) {
    return isOwn(thread) ? thread.getName() : "Thread-" + workerOf(thread);
  }

  /** Whether it is a thread that graded code has made, and that stands for no worker. */
  private static boolean isOwn(Thread thread) {
    return !(thread instanceof Worker) && (thread != Thread.currentThread() || !Workers.isWorker());
  }

  private static int workerOf(Thread thread) {
    return thread instanceof Worker worker ? worker.number() : Workers.id();
  }

  public static MethodHandles.Lookup privateLookupIn(Class<?> type, MethodHandles.Lookup caller)
      throws IllegalAccessException {
    if (!Objects.equals(type.getClassLoader(), caller.lookupClass().getClassLoader())) {
      Guard.deny(
          "the code tried to use reflection on " + type.getName() + ", which is not its own class");
    }
    return MethodHandles.privateLookupIn(type, caller);
  }

  /** Under jcstress, which needs many samples, a sleep or a pause ends at once. */
  public static void sleep(long millis, int nanos) throws InterruptedException {
    if (millis < 0 || nanos < 0 || nanos > 999_999 || Thread.currentThread().isInterrupted()) {
      Thread.sleep(millis, nanos); // throws what the caller has earned
    }
  }

  public static void sleep(long millis) throws InterruptedException {
    sleep(millis, 0);
  }

  public static void sleep(Duration time) throws InterruptedException {
    sleep(0);
  }

  public static void sleep(TimeUnit unit, long time) throws InterruptedException {
    sleep(0);
  }

  public static void parkNanos(long nanos) {}

  public static void parkNanos(Object blocker, long nanos) {}
}
