package lockmark.harness;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadInfo;
import java.nio.charset.StandardCharsets;
import java.util.List;
import lockmark.harness.load.Worker;
import lockmark.protocol.Program;

/** Decides whether this JVM is fit to grade another submission. When in doubt, it is not. */
final class Leftovers {
  private static final int MOST_PARKED_THREADS = 40;
  private static final long MOST_KEPT_BYTES = 40L << 20;
  private static final long GRACE_MILLIS = 50;

  /** The only ways on the allow-list to leave code with the JVM, or to be called by it later. */
  private static final List<String> LASTING =
      List.of(
          "finalize", "addHandler", "setFilter", "setFormatter", "setErrorManager", "setParent");

  private Leftovers() {}

  /** Whether the program could outlive its job, judging by the names in its class files. */
  static boolean mayLinger(Program program) {
    return program.classes().values().stream()
        .map(bytes -> new String(bytes, StandardCharsets.ISO_8859_1))
        .anyMatch(text -> LASTING.stream().anyMatch(text::contains));
  }

  /** A worker that could not be dismissed does no harm if it is parked and holds no monitor. */
  static boolean areHarmless() throws InterruptedException {
    List<Worker> workers = Worker.alive();
    for (Worker worker : workers) {
      for (long waited = 0;
          waited < GRACE_MILLIS && worker.isAlive() && worker.getState() != Thread.State.WAITING;
          waited++) {
        worker.join(1);
      }
    }
    long[] ids = workers.stream().filter(Thread::isAlive).mapToLong(Thread::getId).toArray();
    if (ids.length > MOST_PARKED_THREADS) {
      return false;
    } else if (ids.length > 0) {
      for (ThreadInfo thread :
          ManagementFactory.getThreadMXBean().getThreadInfo(ids, true, false)) {
        if (thread != null
            && (thread.getThreadState() != Thread.State.WAITING
                || thread.getLockedMonitors().length > 0)) {
          return false;
        }
      }
    }
    return ids.length == 0 || keepsLittle();
  }

  private static boolean keepsLittle() {
    Runtime runtime = Runtime.getRuntime();
    if (runtime.totalMemory() - runtime.freeMemory() > MOST_KEPT_BYTES) {
      runtime.gc();
    }
    return runtime.totalMemory() - runtime.freeMemory() <= MOST_KEPT_BYTES;
  }
}
