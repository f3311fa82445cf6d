package lockmark.machine.state;

import java.util.Arrays;
import lockmark.machine.code.Insn;
import lockmark.machine.code.Klass;

/**
 * Reduces a state to 64 bits that are equal for states which will behave alike.
 *
 * <p>Objects are numbered in the order in which they are reached, so garbage and the order of
 * allocation do not count. Dead locals and learnt spin counters are left out, and clock readings
 * count only by their order. Merging two states that do differ can hide a schedule but never invent
 * one, as every state that is searched was really reached.
 */
public final class Fingerprinter {
  /** Clock readings are at least this, and counts in a small scenario never are. */
  public static final long CLOCK_RANGE = 1L << 40;

  private static final long CLOCK_RANGE_END = 1L << 51;

  private int[] seenIn = new int[256];
  private int[] numbers = new int[256];
  private long[] queue = new long[256];
  private long[] ranked = new long[16];
  private int round;
  private int reached;
  private int rankedCount;
  private long rankFrom;
  private long hash;
  private long cost;

  /** Mixes a value into a hash. */
  public static long mix(long hash, long value) {
    long mixed = (hash ^ value) * 0x9e37_79b9_7f4a_7c15L + 1;
    return mixed ^ (mixed >>> 29);
  }

  /** The number of slots looked at so far, as a measure of work. */
  public long cost() {
    return cost;
  }

  /**
   * The state's fingerprint.
   *
   * @param rankFrom numbers from this on count only by their order among themselves
   */
  public long of(State state, long rankFrom) {
    if (seenIn.length < state.size()) {
      seenIn = new int[2 * state.size()];
      numbers = new int[seenIn.length];
      queue = new long[seenIn.length];
    }
    this.rankFrom = rankFrom;
    round++;
    reached = 0;
    rankedCount = 0;
    hash = state.spuriousLeft;
    add(state.subject);
    for (int i = 0; i < state.statics.length; i++) {
      if (state.statics[i] != 0) {
        hash = mix(hash, i);
        add(state.statics[i]);
      }
    }
    if (!state.overlay.isEmpty()) {
      state.overlay.forEach(
          (ref, object) -> {
            hash = mix(hash, ref);
            addObject(state, object);
          });
    }
    for (int thread = 0; thread < state.threads(); thread++) {
      addStrand(state.strand(thread));
    }
    for (int i = 0; i < reached; i++) {
      addObject(state, state.get(queue[i]));
    }
    addRanks();
    return hash;
  }

  private void addStrand(Strand strand) {
    hash = mix(mix(hash, strand.unreleased), strand.hasWaited ? -1 : -2);
    add(strand.thread);
    add(strand.locals);
    for (int i = 0; i < strand.buffer.size(); i++) {
      Strand.Store store = strand.buffer.get(i);
      add(store.ref());
      hash = mix(hash, store.slot());
      add(store.value());
    }
    for (Frame frame = strand.top; frame != null; frame = frame.caller) {
      Insn insn = frame.insn();
      long matters = insn.live & ~insn.counters;
      hash = mix(hash, (long) frame.method.number << 32 | frame.pc);
      for (int i = 0; i < frame.sp; i++) {
        if (i >= Long.SIZE || (matters >>> i & 1) != 0) {
          add(frame.slots[i]);
        }
      }
      cost += frame.sp;
    }
  }

  private void addObject(State state, Obj object) {
    long[] slots = object.slots;
    hash =
        mix(
            hash,
            (long) object.type.number << 48 ^ (long) slots.length << 32 ^ object.identityHash);
    if (object.value != null && !(object.value instanceof Klass)) {
      if (object.value instanceof Integer || object.value instanceof Long) {
        add(((Number) object.value).longValue());
      } else {
        hash = mix(hash, object.value.hashCode());
      }
    }
    if (object.monitor != 0 && !isBlank(state.get(object.monitor))) {
      add(object.monitor);
    }
    long counters = object.origin.counters;
    for (int i = 0; i < slots.length; i++) {
      // A shared counter may double as a flag, so it still matters whether it is 0.
      add(
          counters != 0 && (counters & object.origin.bit(i)) != 0 && !Ref.is(slots[i])
              ? Long.signum(slots[i])
              : slots[i]);
    }
    cost += slots.length + 2;
  }

  /** An idle monitor is as good as one that was never made. */
  private static boolean isBlank(Obj object) {
    for (long slot : object.slots) {
      if (slot != 0) {
        return false;
      }
    }
    return true;
  }

  private void add(long value) {
    long canonical = value;
    if (value >= rankFrom) {
      if (Ref.is(value) && (int) value > 0 && (int) value < seenIn.length) {
        canonical = Ref.to(number(value));
      } else if (value < CLOCK_RANGE_END) {
        if (rankedCount == ranked.length) {
          ranked = Arrays.copyOf(ranked, 2 * rankedCount);
        }
        ranked[rankedCount++] = value;
        canonical = rankFrom;
      }
    }
    hash = mix(hash, canonical);
  }

  private int number(long ref) {
    int id = (int) ref;
    if (seenIn[id] != round) {
      seenIn[id] = round;
      numbers[id] = reached;
      queue[reached++] = ref;
    }
    return numbers[id];
  }

  private void addRanks() {
    if (rankedCount > 1) {
      long[] sorted = Arrays.copyOf(ranked, rankedCount);
      Arrays.sort(sorted);
      for (int i = 0; i < rankedCount; i++) {
        hash = mix(hash, Arrays.binarySearch(sorted, ranked[i]));
      }
    }
  }
}
