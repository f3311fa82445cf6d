package lockmark.machine.state;

import java.util.Arrays;
import lockmark.machine.code.Klass;
import lockmark.machine.code.Origin;
import org.jspecify.annotations.Nullable;

/**
 * An object or an array. Only one got from {@link State#edit} may be changed.
 *
 * <p>A long array is kept in pages, so that a write copies little and a page that is never used
 * costs nothing. Its slots then refer to the pages, which are arrays whose value is a {@link Page}.
 */
public final class Obj {
  private static final int[][] NO_CLOCKS = {};
  private static final @Nullable Access[] NO_ACCESSES = {};

  /** Where a page belongs. */
  public record Page(long array, int firstIndex) {}

  public final Klass type;
  public final Origin origin;
  public long[] slots;

  /** For an array, how many elements it has. */
  public int length;

  /** For a long array, the binary logarithm of its pages' size; else 0. */
  public byte pageBits;

  /**
   * For a {@code String}, the real one; for a {@code Class}, its {@link Klass}; or whatever else
   * the real JVM holds for the object.
   */
  public @Nullable Object value;

  /** One more than the number of the thread that holds its monitor, and how often it does. */
  public int holder;

  public int holds;
  public int identityHash;
  public Scope scope = Scope.LOCAL;

  /** Which of the harness's calls made it; the constructor is 0. */
  public int birth;

  /** The last write while it was not shared, which stands for all of them. */
  public @Nullable Access initialized;

  long owner;

  /** For a permanent object, whether any state has made a copy of its own. */
  boolean copied;

  /** For an array of numbers, their hash; 0 if it is not known. */
  long contents;

  private int[][] clocks = NO_CLOCKS;
  private @Nullable Access[] accesses = NO_ACCESSES;

  public Obj(Klass type, Origin origin, long[] slots) {
    this.type = type;
    this.origin = origin;
    this.slots = slots;
    length = slots.length;
  }

  Obj copy() {
    var copy = new Obj(type, origin, slots.clone());
    copy.length = length;
    copy.pageBits = pageBits;
    copy.value = value;
    copy.holder = holder;
    copy.holds = holds;
    copy.identityHash = identityHash;
    copy.scope = scope;
    copy.birth = birth;
    copy.initialized = initialized;
    copy.clocks = clocks.length == 0 ? clocks : clocks.clone();
    copy.accesses = accesses.length == 0 ? accesses : accesses.clone();
    return copy;
  }

  public boolean isShared() {
    return scope == Scope.SHARED;
  }

  /** Whether its slots can refer to other objects. */
  public boolean hasReferences() {
    return pageBits != 0 || !type.isPrimitiveArray();
  }

  /** What a thread learns by acquiring this slot or {@link Part}. */
  public int[] clock(int slot) {
    int at = slot + Part.COUNT;
    return at < clocks.length && clocks[at] != null ? clocks[at] : Clocks.ZERO;
  }

  public void release(int slot, int[] clock) {
    int[] joined = Clocks.join(clock, clock(slot));
    int at = slot + Part.COUNT;
    if (at >= clocks.length) {
      clocks = Arrays.copyOf(clocks, at + 1);
    }
    clocks[at] = joined;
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
