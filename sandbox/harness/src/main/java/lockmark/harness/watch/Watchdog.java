package lockmark.harness.watch;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Kind;
import lockmark.protocol.result.Stage;
import lockmark.protocol.result.StageResult;
import lockmark.protocol.result.TraceStep;

/**
 * Waits for threads that run graded code, and tells a hang from a busy machine: a hang needs every
 * thread to be blocked, or to have had seconds of processor time, with no progress by any.
 */
public final class Watchdog {
  private static final long POLL = TimeUnit.MILLISECONDS.toNanos(2);
  private static final long QUIET = TimeUnit.MILLISECONDS.toNanos(250);
  private static final long SPINNING = TimeUnit.SECONDS.toNanos(2);
  private static final long BLOCKED = TimeUnit.SECONDS.toNanos(4);
  private static final long LONGEST_STALL = TimeUnit.SECONDS.toNanos(30);

  private Watchdog() {}

  /**
   * Returns once {@code done} holds.
   *
   * @param threads those now running graded code, in the order of their ids
   * @param progress a number that changes whenever a call returns
   * @throws Halt with a deadlock finding, or inconclusive if the machine is too busy to tell
   */
  public static void await(
      Stage stage,
      BooleanSupplier done,
      Supplier<List<? extends Thread>> threads,
      LongSupplier progress)
      throws Halt {
    long seen = progress.getAsLong();
    long since = System.nanoTime();
    Map<Thread, Long> cpuAtStall = new HashMap<>();
    while (!done.getAsBoolean()) {
      LockSupport.parkNanos(POLL);
      long now = System.nanoTime();
      long current = progress.getAsLong();
      if (current != seen) {
        seen = current;
        since = now;
        cpuAtStall.clear();
      } else if (now - since > QUIET) {
        List<? extends Thread> stalled = threads.get();
        if (allStuck(stalled, cpuAtStall, now - since) && !done.getAsBoolean()) {
          throw new Halt(hang(stage, stalled));
        }
        if (now - since > LONGEST_STALL) {
          throw new Halt(
              StageResult.inconclusive("the machine was too busy to tell a hang from a delay"));
        }
      }
    }
  }

  /** The processor time that the thread has had, in nanoseconds. */
  public static long cpuTime(Thread thread) {
    return ManagementFactory.getThreadMXBean().getThreadCpuTime(thread.getId());
  }

  private static boolean allStuck(
      List<? extends Thread> threads, Map<Thread, Long> cpuAtStall, long stalled) {
    boolean stuck = threads.stream().anyMatch(Thread::isAlive);
    for (Thread thread : threads) {
      long used = cpuTime(thread) - cpuAtStall.computeIfAbsent(thread, Watchdog::cpuTime);
      stuck &= !thread.isAlive() || used > SPINNING || (isBlocked(thread) && stalled > BLOCKED);
    }
    return stuck;
  }

  private static boolean isBlocked(Thread thread) {
    Thread.State state = thread.getState();
    return state == Thread.State.WAITING || state == Thread.State.BLOCKED;
  }

  private static Finding hang(Stage stage, List<? extends Thread> threads) {
    List<TraceStep> trace = new ArrayList<>();
    for (int i = 0; i < threads.size(); i++) {
      Thread thread = threads.get(i);
      trace.add(
          Blame.standing(
              i,
              thread,
              !thread.isAlive() ? "has finished" : isBlocked(thread) ? "is blocked" : "spins"));
    }
    Finding finding =
        Finding.of(Kind.DEADLOCK, stage, "in a real run, the threads stopped making progress")
            .withExplanation("Some call should have been able to return, and none did.")
            .withTrace(trace);
    return trace.stream()
        .filter(s -> s.line() != null)
        .findFirst()
        .map(s -> finding.at(s.file(), s.line()))
        .orElse(finding);
  }
}
