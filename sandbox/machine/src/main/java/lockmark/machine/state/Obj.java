package lockmark.machine.state;

import java.util.Arrays;
import lockmark.machine.code.Klass;
import lockmark.machine.code.Origin;
import org.jspecify.annotations.Nullable;

/** An object or an array. Only one got from {@link State#edit} may be changed. */
public final class Obj {
  private static final int[][] NO_CLOCKS = {};
  private static final @Nullable Access[] NO_ACCESSES = {};

  public final Klass type;
  public final Origin origin;
  public final long[] slots;

  /** For an instance of a value class, the real one; for a {@code Class}, its {@link Klass}. */
  public @Nullable Object value;

  public long monitor;
  public int identityHash;

  /** Whether another thread could reach it. Until then its accesses are nobody else's business. */
  public boolean shared;

  /** Which of the harness's calls made it; the constructor is 0. */
  public int birth;

  /** The last write while it was not shared, which stands for all of them. */
  public @Nullable Access initialized;

  long owner;
  private int[][] clocks = NO_CLOCKS;
  private @Nullable Access[] accesses = NO_ACCESSES;

  public Obj(Klass type, Origin origin, long[] slots) {
    this.type = type;
    this.origin = origin;
    this.slots = slots;
  }

  Obj copy() {
    var copy = new Obj(type, origin, slots.clone());
    copy.value = value;
    copy.monitor = monitor;
    copy.identityHash = identityHash;
    copy.shared = shared;
    copy.birth = birth;
    copy.initialized = initialized;
    copy.clocks = clocks.length == 0 ? clocks : clocks.clone();
    copy.accesses = accesses.length == 0 ? accesses : accesses.clone();
    return copy;
  }

  /** What a thread learns by acquiring this slot. */
  public int[] clock(int slot) {
    return slot < clocks.length && clocks[slot] != null ? clocks[slot] : Clocks.ZERO;
  }

  public void release(int slot, int[] clock) {
    int[] joined = Clocks.join(clock, clock(slot));
    if (slot >= clocks.length) {
      clocks = Arrays.copyOf(clocks, slot + 1);
    }
    clocks[slot] = joined;
  }

  public @Nullable Access accesses(int slot) {
    return slot < accesses.length ? accesses[slot] : null;
  }

  public void setAccesses(int slot, Access list) {
    if (slot >= accesses.length) {
      accesses = Arrays.copyOf(accesses, Math.min(slots.length, 2 * slot + 1));
    }
    accesses[slot] = list;
  }
}
