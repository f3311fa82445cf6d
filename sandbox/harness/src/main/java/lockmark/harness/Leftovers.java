package lockmark.harness;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadInfo;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import lockmark.harness.load.Worker;
import lockmark.protocol.Program;
import lockmark.protocol.result.Kind;
import lockmark.protocol.result.StageResult;
import lockmark.protocol.result.Status;

/** Decides whether this JVM is fit to grade another submission. When in doubt, it is not. */
final class Leftovers {
  private static final int MOST_PARKED_THREADS = 40;
  private static final long MOST_KEPT_BYTES = 48L << 20;
  private static final long GRACE = TimeUnit.MILLISECONDS.toNanos(250);

  /**
   * The ways on the allow-list to be called by the JVM later, to change what it shares, or to hide
   * that the stack or the heap ran out.
   */
  private static final List<String> LASTING =
      List.of(
          "finalize",
          "java/util/logging/",
          "java/lang/System$Logger",
          "java/lang/StackOverflowError",
          "java/lang/OutOfMemoryError",
          "java/lang/VirtualMachineError");

  private final Set<Thread> ownThreads = Set.copyOf(threads());

  /** Whether the program could outlive its job, judging by the names in its class files. */
  static boolean mayLinger(Program program) {
    return program.classes().values().stream()
        .map(bytes -> new String(bytes, StandardCharsets.ISO_8859_1))
        .anyMatch(text -> LASTING.stream().anyMatch(text::contains));
  }

  /**
   * Whether the JVM may have been harmed on the way to this result. If the stack or the heap runs
   * out while a class of the JDK is being initialised, that class is broken for good; and real code
   * that had to be stopped may have been catching just that.
   */
  static boolean mayHaveHarmed(boolean ranRealCode, StageResult result) {
    return result.status() == Status.INCONCLUSIVE
        || result.findings().stream()
            .anyMatch(
                finding ->
                    finding.kind() == Kind.RESOURCE_LIMIT
                        || (finding.kind() == Kind.DEADLOCK && ranRealCode));
  }

  /** Call this once nothing refers to the last job any more. */
  boolean areHarmless() throws InterruptedException {
    return threadsAreHarmless() && HeapGauge.sweepTo(MOST_KEPT_BYTES);
  }

  /**
   * The only new thread that may stay is a worker which a test left blocked, as one that is meant
   * to wait may be. It must hold no lock, and be parked where no other code can wake it.
   */
  private boolean threadsAreHarmless() throws InterruptedException {
    List<Thread> added = threads().stream().filter(thread -> !ownThreads.contains(thread)).toList();
    long start = System.nanoTime();
    for (Thread thread : added) {
      while (thread.isAlive()
          && !(thread instanceof Worker && thread.getState() == Thread.State.WAITING)
          && System.nanoTime() - start < GRACE) {
        thread.join(1);
      }
    }
    List<Thread> left = threads().stream().filter(thread -> !ownThreads.contains(thread)).toList();
    if (left.size() > MOST_PARKED_THREADS || !left.stream().allMatch(Worker.class::isInstance)) {
      return false;
    }
    long[] ids = left.stream().mapToLong(Thread::getId).toArray();
    return ids.length == 0
        || Arrays.stream(ManagementFactory.getThreadMXBean().getThreadInfo(ids, true, true))
            .allMatch(thread -> thread == null || isParkedWithNothing(thread));
  }

  private static boolean isParkedWithNothing(ThreadInfo thread) {
    StackTraceElement[] stack = thread.getStackTrace();
    return thread.getThreadState() == Thread.State.WAITING
        && thread.getLockedMonitors().length == 0
        && thread.getLockedSynchronizers().length == 0
        && stack.length > 0
        && stack[0].getMethodName().equals("park");
  }

  private static List<Thread> threads() {
    ThreadGroup root = Thread.currentThread().getThreadGroup();
    while (root.getParent() != null) {
      root = root.getParent();
    }
    Thread[] threads = new Thread[2 * root.activeCount() + 16];
    return Arrays.asList(threads).subList(0, root.enumerate(threads));
  }
}
