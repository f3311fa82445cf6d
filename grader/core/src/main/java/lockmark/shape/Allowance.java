package lockmark.shape;

import java.util.ArrayList;
import java.util.List;
import lockmark.jdk.Means;

/**
 * Which means of synchronization a submission may use.
 *
 * <p>An entry of the lists is a class, such as {@code java.util.concurrent.Semaphore}; a method,
 * such as {@code java.util.concurrent.locks.LockSupport#park}, in which {@code *} stands for any
 * letters of the class or the method; or the word {@code synchronized}, which includes {@code wait}
 * and {@code notify}.
 *
 * @param allow what may be used beyond the level
 * @param forbid what may not be used, although the level or the other list has it
 */
public record Allowance(Level level, List<String> allow, List<String> forbid) {
  public static final Allowance ANYTHING = new Allowance(Level.TASKS, List.of(), List.of());

  /** In {@code forbid}: the items may not be kept in the JDK's plain collections alone. */
  public static final String COLLECTIONS = "collections";

  /** The same for sets and maps only, so that lists may serve as buckets. */
  public static final String SETS_AND_MAPS = "sets-and-maps";

  /** The entries of {@code forbid} that rule out every use of something. */
  public List<String> forbiddenNames() {
    return forbid.stream()
        .filter(entry -> !entry.equals(COLLECTIONS) && !entry.equals(SETS_AND_MAPS))
        .toList();
  }

  /** Which of the usual cures for a race a hint must not suggest: a register, or a lock. */
  public List<Means> ruledOut() {
    boolean monitors = level.compareTo(Level.MONITORS) >= 0;
    boolean locks =
        ((monitors || allow.contains("synchronized")) && !forbid.contains("synchronized"))
            || ((monitors || namesALock(allow)) && !namesALock(forbid));
    List<Means> ruledOut = new ArrayList<>();
    if (level == Level.NOTHING) {
      ruledOut.add(Means.REGISTER);
    }
    if (!locks) {
      ruledOut.add(Means.LOCK);
    }
    return ruledOut;
  }

  private static boolean namesALock(List<String> entries) {
    return entries.stream().anyMatch(entry -> entry.matches(".*\\.locks\\.(\\*|ReentrantLock)"));
  }

  /** Each level includes those before it. */
  public enum Level {
    /** No volatile fields, atomics, monitors or locks; only what {@code allow} lists. */
    NOTHING,
    /** Volatile fields, and reads and writes of atomics. */
    REGISTERS,
    /** Read-modify-write operations. */
    ATOMICS,
    /** Monitors, {@code ReentrantLock}, {@code Condition} and parking. */
    MONITORS,
    /**
     * Threads, executors, futures, fork-join tasks, and the JDK's synchronizers and concurrent
     * collections.
     */
    TASKS
  }
}
