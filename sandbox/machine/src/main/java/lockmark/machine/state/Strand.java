package lockmark.machine.state;

import java.util.List;
import lockmark.machine.code.Insn;
import org.jspecify.annotations.Nullable;

/** One thread of the program. Only one got from {@link State#editStrand} may be changed. */
public final class Strand {
  /** A weak store that other threads cannot see yet, and what it will release. */
  @SuppressWarnings("ArrayRecordComponent") // clocks are never changed, and stores never compared
  public record Store(long ref, int slot, long value, int[] clock, Insn site) {}

  /** Null between calls. */
  public @Nullable Frame top;

  /** Its {@code Thread}, and its table of thread-locals. */
  public long thread;

  public long locals;

  /** The oldest first. */
  public List<Store> buffer = List.of();

  /** Whether it has waited on a condition in this call. Kept only where that matters. */
  public boolean hasWaited;

  /** A bit for each instruction that has made a plain access since the thread last released. */
  public long unreleased;

  // The rest is left out of fingerprints.
  public int[] clock = Clocks.ZERO;

  /** The clock at the last release fence, and what the next acquire fence will learn. */
  public int[] fenced = Clocks.ZERO;

  public int[] pending = Clocks.ZERO;
  public long seed;

  /** Whether the program started it, and not the harness. */
  public boolean spawned;

  /** Its own clock entry at its last access that could race. */
  public int lastAccess;

  /** How often it has read the clock since its last visible write. */
  public int idleReadings;

  long owner;

  Strand copy() {
    var copy = new Strand();
    copy.top = top;
    copy.thread = thread;
    copy.locals = locals;
    copy.buffer = buffer;
    copy.hasWaited = hasWaited;
    copy.unreleased = unreleased;
    copy.clock = clock;
    copy.fenced = fenced;
    copy.pending = pending;
    copy.seed = seed;
    copy.spawned = spawned;
    copy.lastAccess = lastAccess;
    copy.idleReadings = idleReadings;
    return copy;
  }
}
