package lockmark.machine.state;

import java.util.Arrays;
import java.util.List;
import lockmark.machine.code.Insn;
import org.jspecify.annotations.Nullable;

/**
 * Reduces a state to 64 bits that are equal for states which will behave alike.
 *
 * <p>The search expands each fingerprint once, and reads waiting off the cycles between them. Two
 * things must hold for that:
 *
 * <ul>
 *   <li><b>A thread that only waits must come back to the same fingerprint.</b> So objects are
 *       numbered in the order in which they are reached, and garbage, the order of allocation, dead
 *       locals, vector clocks, the JDK's caches, statistics and learnt spin counters do not count.
 *       Readings of the clock count only by their order.
 *   <li><b>A merge must never invent a fault.</b> It cannot: every state that is searched was
 *       really reached, and every cycle is confirmed by repeating it. Merging states that do differ
 *       can only hide a schedule. In place of the vector clocks, each thread contributes which of
 *       its instructions made plain accesses that it has not released, since those are the ones
 *       that a later access can race with.
 * </ul>
 */
public final class Fingerprinter {
  /** For {@link #of}: only readings of the clock count by their order. */
  public static final long EXACT = Long.MAX_VALUE;

  /** An array of numbers this long remembers its hash. */
  private static final int WORTH_CACHING = 16;

  private int[] seenIn = new int[256];
  private int[] numbers = new int[256];
  private long[] queue = new long[256];
  private long[] ranked = new long[16];
  private int round;
  private int reached;
  private int scanned;
  private boolean staleMatters;
  private @Nullable ThreadOrder order;
  private int rankedCount;
  private boolean strict;
  private long rankFrom;
  private long now;
  private long hash;
  private long cost;

  /** Mixes a value into a hash. */
  public static long mix(long hash, long value) {
    long mixed = (hash ^ value) * 0x9e37_79b9_7f4a_7c15L + 1;
    return mixed ^ (mixed >>> 29);
  }

  /**
   * A hash of where the thread stands and of its live locals, which is only good within one state.
   */
  public static long ofFrames(ThreadState thread) {
    long hash = 0;
    for (Frame frame = thread.top; frame != null; frame = frame.caller) {
      long matters = frame.insn().live & ~frame.insn().counters;
      hash = mix(hash, frame.pc);
      for (int i = 0; i < frame.sp; i++) {
        hash = i >= Long.SIZE || (matters >>> i & 1) != 0 ? mix(hash, frame.slots[i]) : hash;
      }
    }
    return hash;
  }

  /** The number of slots looked at so far, as a measure of work. */
  public long cost() {
    return cost;
  }

  /**
   * A fingerprint that leaves out nothing which the program can read: no counter, clock or seed.
   */
  public long strictly(State state) {
    strict = true;
    long result = mix(of(state, EXACT), state.now);
    strict = false;
    for (int thread = 0; thread < state.threads(); thread++) {
      result = mix(result, state.thread(thread).seed);
    }
    return mix(result, state.hashes);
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
    now = state.now;
    round++;
    reached = 0;
    scanned = 0;
    staleMatters = state.spuriousLeft > 0;
    rankedCount = 0;
    hash = state.spuriousLeft;
    add(state.subject);
    for (int i = 0; i < state.statics.length; i++) {
      if (state.statics[i] != 0) {
        hash = mix(hash, i);
        add(state.statics[i]);
      }
    }
    for (int i = 0; i < state.changed.length; i++) {
      Obj object = state.changed[i];
      if (order != null && order.threadOf(Ref.to(state.changedIds[i])) >= 0) {
        continue;
      }
      if (object.holder != 0
          || (object.isShared()
              && !Arrays.equals(object.slots, state.permanent.get(state.changedIds[i]).slots))) {
        hash = mix(hash, state.changedIds[i]);
        addObject(object);
      }
    }
    for (int thread = 0; thread < state.threads(); thread++) {
      if (order == null || !order.moves(thread)) {
        addThread(state.thread(thread));
      }
    }
    addReached(state);
    if (order != null) {
      addInOrder(order);
    }
    addRanks();
    return hash;
  }

  /**
   * A fingerprint that is also equal for states which differ only in which of some interchangeable
   * threads does what.
   */
  public long of(ThreadOrder threads, long rankFrom) {
    order = threads;
    try {
      return of(threads.state, rankFrom);
    } finally {
      order = null;
    }
  }

  private void addReached(State state) {
    while (scanned < reached) {
      Obj object = state.find(queue[scanned++]);
      if (object != null) {
        addObject(object);
      }
    }
  }

  private void addInOrder(ThreadOrder threads) {
    for (int place = 0; place < threads.placed.length; place++) {
      if (place == threads.count) {
        threads.placeOne(thread -> tryOut(threads, thread));
      }
      addInterchangeable(threads, threads.placed[place]);
    }
  }

  /** The hash of what the thread would add now, which is then taken back. */
  private long tryOut(ThreadOrder threads, int thread) {
    long before = hash;
    int reachedBefore = reached;
    int rankedBefore = rankedCount;
    hash = 0;
    addInterchangeable(threads, thread);
    long own = hash;
    while (reached > reachedBefore) {
      seenIn[(int) queue[--reached]] = 0;
    }
    scanned = reached;
    rankedCount = rankedBefore;
    hash = before;
    return own;
  }

  /** Of its {@code Thread}, only what has changed counts: the rest is its name and number. */
  private void addInterchangeable(ThreadOrder threads, int number) {
    ThreadState thread = threads.state.thread(number);
    hash = mix(hash, threads.roles[number]);
    addThread(thread);
    Obj now = threads.state.get(thread.thread);
    Obj original = threads.state.permanent.get(thread.thread);
    for (int slot = 0; now != original && slot < now.slots.length; slot++) {
      if (now.slots[slot] != original.slots[slot]) {
        hash = mix(hash, slot);
        add(now.slots[slot]);
      }
    }
    hash = mix(hash, holderOf(now));
    addReached(threads.state);
  }

  private long holderOf(Obj object) {
    return order == null || object.holder == 0
        ? object.holder
        : 1L + order.nameOf(object.holder - 1);
  }

  private void addStores(List<ThreadState.Store> stores) {
    for (int i = 0; i < stores.size(); i++) {
      ThreadState.Store store = stores.get(i);
      add(store.ref());
      hash = mix(hash, store.slot());
      add(store.value());
    }
  }

  @SuppressWarnings("EnumOrdinal") // any number that tells the constants apart will do
  private void addThread(ThreadState thread) {
    hash =
        mix(
            mix(hash, thread.unreleased),
            (thread.hasWaited ? 64 : 0) + 8 * thread.status.ordinal() + thread.timer.ordinal());
    add(thread.thread);
    add(thread.locals);
    add(thread.waitSet);
    if (thread.timer == ThreadState.Timer.BOUNDED || thread.timer == ThreadState.Timer.PATIENT) {
      add(Epoch.NANOS + thread.deadline);
    }
    addStores(thread.buffer);
    if (staleMatters && !thread.stale.isEmpty()) {
      hash = mix(hash, thread.stale.size());
      addStores(thread.stale);
    }
    for (Frame frame = thread.top; frame != null; frame = frame.caller) {
      Insn insn = frame.insn();
      long matters = strict ? insn.live : insn.live & ~insn.counters;
      hash = mix(hash, (long) frame.method.number << 32 | frame.pc);
      for (int i = 0; i < frame.sp; i++) {
        if (i >= Long.SIZE || (matters >>> i & 1) != 0) {
          add(frame.slots[i]);
        }
      }
      cost += frame.sp;
    }
  }

  private void addObject(Obj object) {
    hash =
        mix(
            hash,
            (long) object.type.number << 48
                ^ (long) object.identityHash << 16
                ^ holderOf(object) << 8
                ^ object.holds);
    cost += 2;
    if (object.value != null && !(object.value instanceof Obj.Page)) {
      hash = mix(hash, object.value.hashCode());
    } else if (object.scope != Scope.GLOBAL) {
      hash = mix(hash, object.length);
      if (object.slots.length >= WORTH_CACHING
          && (object.origin.counters | object.origin.statistics) == 0
          && rankFrom == EXACT
          && !strict
          && !object.hasReferences()) {
        addNumbers(object);
      } else {
        addSlots(object);
      }
    }
  }

  private void addNumbers(Obj array) {
    long contents = array.contents;
    if (contents == 0) {
      long outer = hash;
      int rankedBefore = rankedCount;
      hash = 1;
      addSlots(array);
      contents = hash;
      array.contents = rankedCount == rankedBefore ? contents : 0;
      hash = outer;
    }
    hash = mix(hash, contents);
  }

  private void addSlots(Obj object) {
    long[] slots = object.slots;
    long counters = strict ? 0 : object.origin.counters;
    long statistics = strict ? 0 : object.origin.statistics;
    for (int i = 0; i < slots.length; i++) {
      if (statistics != 0 && (statistics & object.origin.bit(i)) != 0) {
        continue;
      }
      // A shared counter may double as a flag, so it still matters whether it is 0.
      add(
          counters != 0 && (counters & object.origin.bit(i)) != 0 && !Ref.is(slots[i])
              ? Long.signum(slots[i])
              : slots[i]);
    }
    cost += slots.length;
  }

  private void add(long value) {
    long canonical = value;
    if (Ref.is(value)) {
      canonical =
          (int) value > 0 && (int) value < seenIn.length
              ? Ref.to(number(value))
              : order == null ? value : renamed(order, value);
    } else if (value >= rankFrom
        ? value <= Epoch.NANOS + Epoch.LONGEST_WAIT
        : value > Integer.MAX_VALUE && Epoch.isReading(value) && !strict) {
      if (rankedCount == ranked.length) {
        ranked = Arrays.copyOf(ranked, 2 * rankedCount);
      }
      ranked[rankedCount++] = value;
      canonical = Epoch.isAhead(value, now) ? Epoch.NANOS + 1 : Epoch.NANOS;
    }
    hash = mix(hash, canonical);
  }

  private static long renamed(ThreadOrder threads, long permanent) {
    int thread = threads.threadOf(permanent);
    return thread < 0 ? permanent : mix(Ref.to(1), threads.nameOf(thread));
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
