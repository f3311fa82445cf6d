package lockmark.explorer;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/**
 * Draws programs from statements about one or two kinds of shared thing, so that their threads meet
 * often.
 */
final class Generator {
  /**
   * Statements on some members. In one, {@code $} stands for a nested statement, {@code #} for a
   * small number, {@code OTHER} for another thread, and {@code see(...)} adds a value to the
   * thread's result.
   */
  record Theme(String members, List<String> statements) {
    Theme(String members, String... statements) {
      this(members, List.of(statements));
    }
  }

  private static final String SOON = "1, TimeUnit.MILLISECONDS";

  static final Theme VOLATILES =
      new Theme(
          "",
          "see(x);",
          "x = #;",
          "see(y);",
          "y = #;",
          "see(n.getAndAdd(#));",
          "see(n.compareAndExchange(0, #));",
          "n.addAndGet(#);",
          "see(n.get());",
          "see(new AtomicInteger().addAndGet(#));",
          "if (x == 0) { $ }");
  static final Theme WEAK =
      new Theme(
          "",
          "n.lazySet(#);",
          "see(n.getAcquire());",
          "V.setOpaque(m, 0, #);",
          "see((int) V.getOpaque(m, 0));",
          "see(x);",
          "x = #;");
  static final Theme RACY =
      new Theme(
          "final AtomicLong stats = new AtomicLong(); final LongAdder more = new LongAdder();",
          "stats.incrementAndGet();",
          "more.increment();",
          "data = #;",
          "if (x != 0) see(data);",
          "x = #;",
          "synchronized (this) { see(data++); }");
  static final Theme MONITORS =
      new Theme(
          "",
          "synchronized (this) { see(data++); $ }",
          "synchronized (m) { $ }",
          "synchronized (this) { if (data == 0) wait(1); see(data); }",
          "synchronized (this) { data++; notify(); }",
          "synchronized (this) { data++; notifyAll(); }",
          "synchronized (this) { while (data == 0) wait(); }");
  static final Theme THREADS =
      new Theme(
          "final FutureTask<Integer> task = new FutureTask<>(() -> 3); static class Lazy { static final int FIRST = new AtomicInteger(1).get(); }",
          "OTHER.interrupt();",
          "see(Thread.interrupted());",
          "see(OTHER.isAlive());",
          "LockSupport.unpark(OTHER);",
          "LockSupport.parkNanos(1000);",
          "OTHER.join(1); see(x);",
          "task.run();",
          "see(task.isDone());",
          "new Thread(() -> x = #).start(); see(x);",
          "Thread.sleep(1);",
          "see(Lazy.FIRST);");

  static final List<Theme> LOCKS =
      Stream.of("false", "true")
          .flatMap(
              fair ->
                  Stream.of(
                      new Theme(
                          "final ReentrantLock l = new ReentrantLock("
                              + fair
                              + "); final Condition c = l.newCondition(); int kept;",
                          locked("l", "see(kept++); $"),
                          "if (l.tryLock()) try { see(++kept); } finally { l.unlock(); }",
                          "see(l.isLocked());",
                          "see(l.hasQueuedThreads());",
                          "if (l.tryLock("
                              + SOON
                              + ")) try { see(++kept); } finally { l.unlock(); }",
                          "l.lockInterruptibly(); see(++kept); l.unlock();",
                          "OTHER.interrupt();"),
                      new Theme(
                          "final ReentrantLock l = new ReentrantLock("
                              + fair
                              + "); final Condition c = l.newCondition(); int kept;",
                          locked("l", "if (kept == 0) c.await(); see(kept++);"),
                          locked("l", "see(c.await(" + SOON + ")); see(kept);"),
                          locked("l", "kept++; c.signal();"),
                          locked("l", "kept++; c.signalAll();"),
                          locked("l", "see(l.hasWaiters(c));"),
                          "OTHER.interrupt();",
                          "see(Thread.interrupted());"),
                      new Theme(
                          "final ReentrantReadWriteLock rw = new ReentrantReadWriteLock("
                              + fair
                              + "); int guarded;",
                          locked("rw.readLock()", "see(guarded); $"),
                          locked("rw.writeLock()", "see(guarded++);"),
                          "see(rw.getReadLockCount());",
                          "see(rw.isWriteLocked());",
                          "if (rw.readLock().tryLock()) { see(guarded + 1); rw.readLock().unlock(); }",
                          "if (rw.writeLock().tryLock()) { see(++guarded); rw.writeLock().unlock(); }"),
                      new Theme(
                          "final Semaphore s = new Semaphore(1, "
                              + fair
                              + "); final CountDownLatch latch = new CountDownLatch(1);",
                          "s.acquire(); see(n.incrementAndGet());",
                          "s.acquire(2);",
                          "s.release();",
                          "see(s.tryAcquire());",
                          "see(s.tryAcquire(" + SOON + "));",
                          "see(s.availablePermits());",
                          "latch.countDown();",
                          "latch.await();",
                          "see(latch.await(" + SOON + "));")))
          .toList();

  private final Random random;

  Generator(long seed) {
    random = new Random(seed);
  }

  private static String locked(String lock, String body) {
    return "%s.lock(); try { %s } finally { %s.unlock(); }".formatted(lock, body, lock);
  }

  /**
   * A program of two threads with three statements in all, or more, or of three threads with one
   * each.
   */
  Programs.Source draw(String name, int longest, Theme... themes) {
    List<String> statements =
        Stream.of(themes).flatMap(theme -> theme.statements().stream()).toList();
    int count = 2 + random.nextInt(2);
    List<String> threads = new ArrayList<>();
    for (int thread = 0; thread < count; thread++) {
      String other = "all[" + (thread + 1) % count + "]";
      int length = count == 3 ? Math.max(1, longest - 1) : longest;
      threads.add(
          Stream.generate(() -> statement(statements, 1))
              .limit(length)
              .map(
                  text ->
                      "try { "
                          + text
                          + " maybeInterrupted(); } catch (InterruptedException e) { r = r * 8 + 7; }")
              .collect(joining(" "))
              .replace("OTHER", other)
              .replaceAll("see\\(([^;]*)\\);", "r = r * 8 + number($1);"));
    }
    String helpers =
        " static long number(long v) { return v; } static long number(boolean v) { return v ? 1 : 0; } static void maybeInterrupted() throws InterruptedException {}";
    return new Programs.Source(
        name, Stream.of(themes).map(Theme::members).collect(joining(" ")) + helpers, threads);
  }

  private String statement(List<String> statements, int depth) {
    String text =
        statements
            .get(random.nextInt(statements.size()))
            .replace("#", Integer.toString(1 + random.nextInt(3)));
    return !text.contains("$")
        ? text
        : text.replace(
            "$", depth > 0 && random.nextBoolean() ? statement(statements, depth - 1) : "");
  }
}
