package lockmark.harness.load;

import static lockmark.harness.load.Loader.Mode.METERED;
import static lockmark.harness.load.Loader.Mode.STRESS;
import static lockmark.harness.load.Loader.Mode.TIMED;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.invoke.MethodHandles;
import java.util.Objects;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;
import lockmark.api.Guard;
import lockmark.api.Workers;

/** What rewritten code calls in place of the JDK. */
public final class Hooks {
  /** Marks the stand-in for a JDK method. An instance method's receiver is the first parameter. */
  @Retention(RetentionPolicy.RUNTIME)
  @interface Replaces {
    Class<?>[] of();

    String name() default "";

    boolean instance() default false;

    Loader.Mode[] in() default {METERED};
  }

  private Hooks() {}

  public static void tick() {
    Meter.charge(1);
  }

  @Replaces(
      of = Thread.class,
      instance = true,
      in = {METERED, STRESS, TIMED})
  public static long getId(Thread thread) {
    return Workers.FIRST_THREAD_ID + workerOf(thread);
  }

  @Replaces(
      of = Thread.class,
      instance = true,
      in = {METERED, STRESS, TIMED})
  public static long threadId(Thread thread) {
    return getId(thread);
  }

  @Replaces(
      of = Thread.class,
      instance = true,
      in = {STRESS, TIMED})
  public static String getName(Thread thread) {
    return "Thread-" + workerOf(thread);
  }

  @Replaces(
      of = MethodHandles.class,
      in = {METERED, STRESS, TIMED})
  public static MethodHandles.Lookup privateLookupIn(Class<?> type, MethodHandles.Lookup caller)
      throws IllegalAccessException {
    if (!Objects.equals(type.getClassLoader(), caller.lookupClass().getClassLoader())) {
      Guard.deny(
          "the code tried to use reflection on " + type.getName() + ", which is not its own class");
    }
    return MethodHandles.privateLookupIn(type, caller);
  }

  private static int workerOf(Thread thread) {
    return thread instanceof Worker worker ? worker.number() : Workers.id();
  }

  @Replaces(
      of = Thread.class,
      in = {METERED, STRESS})
  public static void sleep(long millis) throws InterruptedException {
    sleep(millis, 0);
  }

  @Replaces(
      of = Thread.class,
      in = {METERED, STRESS})
  public static void sleep(long millis, int nanos) throws InterruptedException {
    if (millis < 0 || nanos < 0 || nanos > 999_999 || Thread.currentThread().isInterrupted()) {
      Thread.sleep(millis, nanos); // throws what the caller has earned
    }
    Meter.skip(TimeUnit.MILLISECONDS.toNanos(millis));
  }

  @Replaces(
      of = TimeUnit.class,
      instance = true,
      in = {METERED, STRESS})
  public static void sleep(TimeUnit unit, long time) throws InterruptedException {
    sleep(Math.max(0, unit.toMillis(time)));
  }

  @Replaces(
      of = LockSupport.class,
      in = {METERED, STRESS})
  public static void parkNanos(long nanos) {
    Meter.skip(nanos);
  }

  @Replaces(
      of = LockSupport.class,
      in = {METERED, STRESS})
  public static void parkNanos(Object blocker, long nanos) {
    Meter.skip(nanos);
  }

  @Replaces(of = Thread.class, name = "yield")
  public static void yieldTurn() {
    Meter.skip(0);
  }

  @Replaces(of = System.class)
  public static long nanoTime() {
    return System.nanoTime() + Meter.skippedNanos();
  }

  @Replaces(of = System.class)
  public static long currentTimeMillis() {
    return System.currentTimeMillis() + TimeUnit.NANOSECONDS.toMillis(Meter.skippedNanos());
  }

  @Replaces(of = Object.class, name = "wait", instance = true)
  public static void timedWait(Object monitor, long millis) throws InterruptedException {
    timedWait(monitor, millis, 0);
  }

  @Replaces(of = Object.class, name = "wait", instance = true)
  @SuppressWarnings("WaitNotInLoop") // the loop is the caller's business
  public static void timedWait(Object monitor, long millis, int nanos) throws InterruptedException {
    boolean timed = millis > 0 || nanos > 0;
    if (!timed || millis < 0 || !Thread.holdsLock(monitor)) {
      monitor.wait(millis, nanos);
    }
    sleep(millis, nanos);
  }

  @Replaces(of = Condition.class, instance = true)
  public static boolean await(Condition condition, long time, TimeUnit unit)
      throws InterruptedException {
    return awaitNanos(condition, unit.toNanos(time)) > 0;
  }

  @Replaces(of = Condition.class, instance = true)
  @SuppressWarnings("WaitNotInLoop") // the loop is the caller's business
  public static long awaitNanos(Condition condition, long nanos) throws InterruptedException {
    Meter.skip(nanos);
    return condition.awaitNanos(0);
  }

  @Replaces(
      of = {Lock.class, ReentrantLock.class},
      instance = true)
  public static boolean tryLock(Lock lock, long time, TimeUnit unit) throws InterruptedException {
    boolean jdk = lock.getClass().getClassLoader() == null;
    return timedOutUnless(lock.tryLock(jdk ? 0 : time, unit), unit.toNanos(time));
  }

  @Replaces(of = Semaphore.class, instance = true)
  public static boolean tryAcquire(Semaphore semaphore, long time, TimeUnit unit)
      throws InterruptedException {
    return timedOutUnless(semaphore.tryAcquire(0, unit), unit.toNanos(time));
  }

  private static boolean timedOutUnless(boolean succeeded, long nanos) {
    if (!succeeded) {
      Meter.skip(nanos);
    }
    return succeeded;
  }
}
