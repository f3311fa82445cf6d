package lockmark.shape;

import java.util.List;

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
