package lockmark.machine.memory;

import java.util.Arrays;
import lockmark.machine.code.Field;
import lockmark.machine.code.Origin;
import lockmark.machine.code.Outdated;
import lockmark.machine.code.Realm;
import lockmark.machine.code.Zone;
import lockmark.machine.state.Clocks;
import lockmark.machine.state.Frame;
import lockmark.machine.state.Obj;
import lockmark.machine.state.Ref;
import lockmark.machine.state.Scope;
import lockmark.machine.state.State;
import lockmark.machine.state.ThreadState;
import lockmark.machine.step.Action;
import lockmark.machine.step.CurrentStep;

/**
 * Reads and writes under the memory model.
 *
 * <p>Volatile accesses are sequentially consistent. A release or opaque store waits in its thread's
 * {@link StoreBuffer} until the scheduler lets it land or the thread makes a volatile store or a
 * read-modify-write. A weak read may see one of its {@link StaleValues}. Plain accesses take effect
 * at once and are checked for races, since a program without races cannot tell the difference.
 *
 * <p>A method that finds no credit sets {@link CurrentStep#stopped} and has no effect.
 */
public final class Memory {

  private final CurrentStep current;
  private final Heap heap;
  private final Races races;
  private final StaleValues stale;
  private final StoreBuffer buffer;
  private final boolean plainModes;
  private final boolean opaqueStores;

  /** Set during an operation on many cells, which is one step even where a race is tolerated. */
  private boolean bulk;

  public Memory(CurrentStep current, Heap heap) {
    this.current = current;
    this.heap = heap;
    races = new Races(current);
    stale = new StaleValues(current);
    buffer = new StoreBuffer(current, heap, stale);
    opaqueStores = current.classes.survey().storesOpaquely();
    plainModes = current.classes.survey().usesPlainModes();
  }

  /** A field, as bytecode reads it. */
  public long load(Frame frame, long ref, Obj object, Field field) {
    int slot = field.slot();
    if (!isWatched(object)) {
      return Statistics.readPrivately(frame, object, slot);
    } else if (field.isVolatile()) {
      return read(frame, ref, slot, MemoryOrder.VOLATILE);
    } else if (!field.isExempt() && !field.isConstant()) {
      return read(frame, ref, slot, MemoryOrder.PLAIN);
    } else if (!field.isExempt() && frame.method.isWatched) {
      races.checkConstant(ref, object, slot, frame.site());
    }
    return object.slots[slot];
  }

  /** A field, as bytecode writes it. */
  public void store(Frame frame, long ref, Field field, long value) {
    if (field.isExempt()) {
      put(ref, field.slot(), value);
    } else {
      write(
          frame,
          ref,
          field.slot(),
          field.isVolatile() ? MemoryOrder.VOLATILE : MemoryOrder.PLAIN,
          value);
    }
  }

  /** An element of an array, as bytecode reads it. */
  public long loadElement(Frame frame, long ref, Obj array, int index) {
    if (array.pageBits == 0) {
      return isWatched(array) ? read(frame, ref, index, MemoryOrder.PLAIN) : array.slots[index];
    } else if (!isWatched(array) && heap.get(ref).slots[index >> array.pageBits] == 0) {
      return 0;
    }
    return read(
        frame, heap.pageOf(ref, array, index), Heap.slotOf(array, index), MemoryOrder.PLAIN);
  }

  public void storeElement(Frame frame, long ref, Obj array, int index, long value) {
    write(
        frame, heap.pageOf(ref, array, index), Heap.slotOf(array, index), MemoryOrder.PLAIN, value);
  }

  /** Plain reads of that many elements, within one step. */
  public long[] loadElements(Frame frame, long ref, int from, int length) {
    Obj array = heap.get(ref);
    current.count(frame, length);
    if (array.pageBits == 0 && !isWatched(array)) {
      return Arrays.copyOfRange(array.slots, from, from + length);
    }
    long[] values = new long[length];
    bulk = true;
    for (int i = 0; i < length; i++) {
      values[i] = loadElement(frame, ref, array, from + i);
    }
    bulk = false;
    return values;
  }

  /** Plain writes of the first so many values, within one step. */
  public void storeElements(Frame frame, long ref, int from, long[] values, int length) {
    Obj array = heap.get(ref);
    if (array.pageBits == 0 && array.scope == Scope.LOCAL && length > 0) {
      System.arraycopy(values, 0, heap.edit(ref).slots, from, length - 1);
      storeElement(frame, ref, array, from + length - 1, values[length - 1]);
      return;
    }
    bulk = true;
    for (int i = 0; i < length; i++) {
      storeElement(frame, ref, array, from + i, values[i]);
    }
    bulk = false;
  }

  public long read(Frame frame, long ref, int slot, MemoryOrder order) {
    Obj object = heap.get(ref);
    if (!isWatched(object)) {
      return Statistics.readPrivately(frame, object, slot);
    } else if (countsAsVolatile(frame, object, slot, order)) {
      return read(frame, ref, slot, MemoryOrder.VOLATILE);
    } else if (order == MemoryOrder.PLAIN && !frame.method.isWatched) {
      if (standsForFence(frame, object.slots[slot])) {
        learn(object.clock(slot), MemoryOrder.ORDERED);
      }
      return object.slots[slot];
    }
    boolean weak = isWeak(frame, order);
    ThreadState.Store older = weak ? stale.at(ref, object, slot) : null;
    if (!admit(frame, ref, object, slot, order, older != null ? Action.OTHER : Action.READ)) {
      return 0;
    } else if (order != MemoryOrder.PLAIN && current.thread.delaysVolatileStore()) {
      buffer.drain();
      object = heap.get(ref);
    }
    ThreadState.Store seen = older != null && current.spuriously(frame) ? older : null;
    current.step.reordered |= seen != null;
    if (order == MemoryOrder.OPAQUE && weak) {
      stale.forget(ref, slot);
    } else if (order != MemoryOrder.PLAIN) {
      stale.forgetAll();
    }
    ThreadState.Store own = buffer.latest(ref, slot);
    if (own != null) {
      return own.value();
    }
    learn(
        seen != null ? seen.clock() : object.clock(slot),
        order == MemoryOrder.OPAQUE && !weak ? MemoryOrder.ORDERED : order);
    return seen != null ? seen.value() : object.slots[slot];
  }

  /** The JDK's own classes are trusted to order their weak accesses well enough. */
  private static boolean isWeak(Frame frame, MemoryOrder order) {
    return (order == MemoryOrder.OPAQUE || order == MemoryOrder.ORDERED)
        && !frame.isIn(Zone.CONCURRENT);
  }

  public void write(Frame frame, long ref, int slot, MemoryOrder order, long value) {
    Obj object = heap.get(ref);
    if (!isWatched(object)) {
      object = put(ref, slot, value);
      if (!current.alone
          && order == MemoryOrder.PLAIN
          && object.scope == Scope.LOCAL
          && frame.method.isWatched) {
        object.initialized = races.initialization(object.initialized, frame.site());
      }
    } else if (countsAsVolatile(frame, object, slot, order)) {
      write(frame, ref, slot, MemoryOrder.VOLATILE, value);
    } else if (order == MemoryOrder.PLAIN && !frame.method.isWatched) {
      object = put(ref, slot, value);
      if (standsForFence(frame, value)) {
        object.release(slot, released(MemoryOrder.ORDERED));
      }
    } else if (isWeak(frame, order) || (order == MemoryOrder.VOLATILE && mayBeOvertaken(frame))) {
      delay(frame, ref, object, slot, order, value);
    } else if (admit(frame, ref, object, slot, order, Action.WRITE)) {
      if (order != MemoryOrder.PLAIN || buffer.latest(ref, slot) != null) {
        drain();
        stale.overwriting(ref, heap.get(ref), slot, frame.site());
      }
      object = put(ref, slot, value);
      if (order != MemoryOrder.PLAIN) {
        object.release(slot, released(MemoryOrder.VOLATILE));
      }
    }
  }

  /**
   * The JDK's concurrent classes hand objects over by plain accesses beside fences of their own.
   */
  private static boolean standsForFence(Frame frame, long value) {
    return Ref.is(value)
        && frame.method.realm == Realm.JDK
        && (frame.method.setsZone & Zone.CONCURRENT) != 0;
  }

  /**
   * A later opaque store can overtake even a volatile one, so in a program that has any, that waits
   * too.
   */
  private boolean mayBeOvertaken(Frame frame) {
    return opaqueStores
        && current.state.spuriousLeft > 0
        && frame.isIn(Zone.FOR_STUDENT)
        && !frame.isIn(Zone.CONCURRENT | Zone.MACHINERY | Zone.COUNTING);
  }

  /** The first half of a read-modify-write: gives the current value, with the read's ordering. */
  public long claim(Frame frame, Action action, long ref, int slot, MemoryOrder order) {
    if (!isWatched(heap.get(ref))) {
      return Statistics.readPrivately(frame, heap.get(ref), slot);
    } else {
      if (!current.pay(
          frame,
          Statistics.note(frame, heap.get(ref), slot, true) ? Action.ADD : action,
          ref,
          slot)) {
        return 0;
      }
      drain();
      current.touch(ref, slot, true);
      current.step.readModifyWrite = true;
      noteMode(frame, order);
      learn(heap.get(ref).clock(slot), order);
      checkAtomic(frame, ref, slot, false);
    }
    return heap.get(ref).slots[slot];
  }

  /** The second half, if the operation does write. */
  public void commit(Frame frame, long ref, int slot, MemoryOrder order, long value) {
    if (isWatched(heap.get(ref))) {
      stale.overwriting(ref, heap.get(ref), slot, frame.site());
    }
    Obj object = put(ref, slot, value);
    if (isWatched(object)) {
      object.origin.written |= object.origin.bit(slot);
      checkAtomic(frame, ref, slot, true);
      object.release(slot, released(order));
    }
  }

  /** The harness's own plain access, which has no instruction. */
  public void touchData(long ref, int slot, boolean writes) {
    races.check(ref, heap.get(ref), slot, writes, false, null);
  }

  /** Gives the thread all that was released through that {@link Part} of the object. */
  public void acquire(long ref, int part) {
    drain();
    current.touch(ref, part, true);
    learn(heap.get(ref).clock(part), MemoryOrder.VOLATILE);
  }

  public void release(long ref, int part) {
    drain();
    current.touch(ref, part, true);
    if (!current.alone) {
      heap.edit(ref).release(part, released(MemoryOrder.VOLATILE));
    }
  }

  public void fence(boolean acquires, boolean releases) {
    if (acquires) {
      stale.forgetAll();
      learn(current.thread.pending, MemoryOrder.ORDERED);
    }
    if (releases) {
      buffer.fence();
      current.thread.fenced = released(MemoryOrder.ORDERED);
    }
  }

  /** A full fence. */
  public void drain() {
    buffer.drain();
    stale.forgetAll();
  }

  /** Lets one of the thread's delayed stores be seen. */
  public void landChosen() {
    buffer.landChosen();
  }

  private boolean isWatched(Obj object) {
    return object.scope == Scope.SHARED && !current.alone;
  }

  private boolean countsAsVolatile(Frame frame, Obj object, int slot, MemoryOrder order) {
    return object.origin.asVolatile != 0
        && (object.origin.asVolatile & object.origin.bit(slot)) != 0
        && order == MemoryOrder.PLAIN
        && frame.method.owner.isProgram
        && !bulk;
  }

  private Obj put(long ref, int slot, long value) {
    Obj object = heap.edit(ref);
    object.slots[slot] = value;
    if (object.scope != Scope.LOCAL && Ref.is(value) && object.hasReferences()) {
      heap.spread(object.scope, value);
    }
    return object;
  }

  /** Pays for the access if others can see it, and checks it for a race. */
  private boolean admit(
      Frame frame, long ref, Obj object, int slot, MemoryOrder order, Action action) {
    Origin origin = object.origin;
    boolean writes = action == Action.WRITE;
    boolean onlyAdds = Statistics.note(frame, object, slot, !writes);
    if (current.thread.isOptimistic
        && order == MemoryOrder.PLAIN
        && !writes
        && (origin.racy & origin.bit(slot)) == 0) {
      origin.racy |= origin.bit(slot);
      throw new Outdated();
    }
    if ((origin.unsplit & origin.bit(slot)) != 0
        && (order == MemoryOrder.PLAIN
            || (writes && current.step.ref == ref && current.step.slot == slot))) {
      current.record(action, ref, slot);
    } else if (order != MemoryOrder.PLAIN || ((origin.racy & origin.bit(slot)) != 0 && !bulk)) {
      if (!current.pay(frame, onlyAdds ? Action.ADD : action, ref, slot)) {
        return false;
      }
      current.touch(ref, slot, writes);
    } else if (current.observer != null) {
      current.observer.touched(current.number, ref, slot, writes, false);
    }
    if (writes) {
      origin.written |= origin.bit(slot);
    }
    if (order == MemoryOrder.PLAIN) {
      races.check(ref, object, slot, writes, false, frame.site());
    } else {
      noteMode(frame, order);
      if (plainModes) {
        learn(object.clock(slot), writes ? MemoryOrder.PLAIN : order);
      }
      checkAtomic(frame, ref, slot, writes);
    }
    return true;
  }

  private void noteMode(Frame frame, MemoryOrder order) {
    current.tally.weakAccesses |=
        order != MemoryOrder.VOLATILE
            && !frame.isIn(Zone.CONCURRENT)
            && !frame.method.owner.isSubtypeOf("java/util/concurrent/atomic/Striped64");
  }

  private void checkAtomic(Frame frame, long ref, int slot, boolean writes) {
    if (plainModes && frame.method.isWatched) {
      races.check(ref, heap.get(ref), slot, writes, true, frame.site());
    }
  }

  /** Nobody can see a store enter the buffer, so that is free until the buffer is full. */
  private void delay(Frame frame, long ref, Obj object, int slot, MemoryOrder order, long value) {
    if (current.thread.buffer.size() == StoreBuffer.SIZE) {
      if (!current.pay(frame, Action.OTHER, ref, slot)) {
        return;
      }
      buffer.land(0);
    }
    // As a call's first action, the store must still get its chance to land before the next.
    current.spendCredit();
    current.record(Action.WRITE, ref, slot);
    current.tally.weakAccesses = true;
    object.origin.written |= object.origin.bit(slot);
    checkAtomic(frame, ref, slot, true);
    heap.spread(Scope.SHARED, value);
    ThreadState.Store.Kind kind =
        order == MemoryOrder.OPAQUE
            ? ThreadState.Store.Kind.OPAQUE
            : order == MemoryOrder.ORDERED
                ? ThreadState.Store.Kind.RELEASE
                : ThreadState.Store.Kind.VOLATILE;
    buffer.add(new ThreadState.Store(ref, slot, value, released(order), frame.site(), kind));
    if (order == MemoryOrder.VOLATILE) {
      stale.forgetAll();
    }
    if (current.number >= State.BUFFERED_THREADS) {
      drain();
    }
  }

  private void learn(int[] clock, MemoryOrder order) {
    ThreadState thread = current.thread;
    if (order.synchronizes()) {
      thread.clock = Clocks.join(thread.clock, clock);
    } else if (order == MemoryOrder.OPAQUE) {
      thread.pending = Clocks.join(thread.pending, clock);
    }
  }

  /** What a store of this strength hands on. After a release the thread is in a new epoch. */
  private int[] released(MemoryOrder order) {
    ThreadState thread = current.thread;
    if (!order.synchronizes()) {
      return thread.fenced;
    }
    int[] clock = thread.clock;
    thread.clock = Clocks.advanced(clock, current.number);
    thread.unreleased = 0;
    return clock;
  }
}
