package lockmark.machine.state;

import java.util.List;
import lockmark.machine.code.Insn;
import org.jspecify.annotations.Nullable;

/** One thread of the program. Only one got from {@link State#editThread} may be changed. */
public final class ThreadState {
  /** A weak store that other threads cannot see yet, and what it will release. */
  @SuppressWarnings("ArrayRecordComponent") // clocks are never changed, and stores never compared
  public record Store(long ref, int slot, long value, int[] clock, Insn site, Kind kind) {
    /** How strongly it is ordered. */
    public enum Kind {
      OPAQUE,
      RELEASE,
      VOLATILE
    }

    public boolean isAt(long ref, int slot) {
      return this.ref == ref && this.slot == slot;
    }
  }

  /** What may end a wait, beside that which it waits for. */
  public enum Timer {
    NONE,
    /** It may run out at any moment. */
    EAGER,
    /** It may run out early only within the state's {@link State#slack}. */
    BOUNDED,
    /** It runs out when the clock has got there, or when no thread has anything else to do. */
    PATIENT
  }

  /** Null between calls. */
  public @Nullable Frame top;

  /** Its {@code Thread}, and its table of thread-locals. */
  public long thread;

  public long locals;

  /** The oldest first. */
  public List<Store> buffer = List.of();

  /** How many of those were there at the last fence. */
  public int fencedStores;

  /** Overwritten values that its weak reads may still see. */
  public List<Store> stale = List.of();

  /** The object in whose wait set it is, or 0. */
  public long waitSet;

  public Timer timer = Timer.NONE;
  public long deadline;

  /** What {@code Thread.getState} says of it. Kept only for a program that asks. */
  public Thread.State status = Thread.State.RUNNABLE;

  /** Whether it has waited on a condition in this call. Kept only where that matters. */
  public boolean hasWaited;

  /**
   * A Bloom filter of the instructions that have made a plain access since the thread last
   * released.
   */
  public long unreleased;

  // The rest is left out of fingerprints.
  public int[] clock = Clocks.ZERO;

  /** The clock at the last release fence, and what the next acquire fence will learn. */
  public int[] fenced = Clocks.ZERO;

  public int[] pending = Clocks.ZERO;
  public long seed;

  /** Whether the program started it, and not the harness. */
  public boolean spawned;

  public boolean daemon;

  /** Whether one of the JDK's pools started it. */
  public boolean pooled;

  /** Whether it stands just before an action that other threads could see. */
  public boolean atAction;

  /** Whether its timer is that of a sleep or a pause, which waits for nothing but the time. */
  public boolean pauses;

  /** Whether it is between taking a stamp and validating it. */
  public boolean isOptimistic;

  /** Its own clock entry at its last access that could race. */
  public int lastAccess;

  /** How often it has read the clock since its last visible write. */
  public int idleReadings;

  long owner;

  /** Whether a volatile store is among the delayed ones, so that even a read makes them land. */
  public boolean delaysVolatileStore() {
    return !buffer.isEmpty()
        && buffer.stream().anyMatch(store -> store.kind() == Store.Kind.VOLATILE);
  }

  ThreadState copy() {
    var copy = new ThreadState();
    copy.top = top;
    copy.thread = thread;
    copy.locals = locals;
    copy.buffer = buffer;
    copy.fencedStores = fencedStores;
    copy.stale = stale;
    copy.waitSet = waitSet;
    copy.timer = timer;
    copy.deadline = deadline;
    copy.status = status;
    copy.hasWaited = hasWaited;
    copy.unreleased = unreleased;
    copy.clock = clock;
    copy.fenced = fenced;
    copy.pending = pending;
    copy.seed = seed;
    copy.spawned = spawned;
    copy.daemon = daemon;
    copy.pooled = pooled;
    copy.atAction = atAction;
    copy.pauses = pauses;
    copy.isOptimistic = isOptimistic;
    copy.lastAccess = lastAccess;
    copy.idleReadings = idleReadings;
    return copy;
  }
}
