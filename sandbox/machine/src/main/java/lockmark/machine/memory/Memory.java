package lockmark.machine.memory;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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
 * buffer, in order, until the scheduler lets it land or the thread makes a volatile store or a
 * read-modify-write; that is x86's ordering. Plain accesses take effect at once and are checked for
 * races, since a program without races cannot tell the difference.
 *
 * <p>A method that finds no credit sets {@link CurrentStep#stopped} and has no effect.
 */
public final class Memory {
  private static final int BUFFER_SIZE = 4;

  private final CurrentStep current;
  private final Heap heap;
  private final Races races;
  private final boolean plainModes;

  /** Set during an operation on many cells, which is one step even where a race is tolerated. */
  private boolean bulk;

  public Memory(CurrentStep current, Heap heap) {
    this.current = current;
    this.heap = heap;
    races = new Races(current);
    plainModes = current.classes.survey().usesPlainModes();
  }

  /** A field, as bytecode reads it. */
  public long load(Frame frame, long ref, Obj object, Field field) {
    int slot = field.slot();
    if (!isWatched(object)) {
      return object.slots[slot];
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
      return object.slots[slot];
    } else if (order == MemoryOrder.PLAIN && !frame.method.isWatched) {
      if (standsForFence(frame, object.slots[slot])) {
        learn(object.clock(slot), MemoryOrder.ORDERED);
      }
      return object.slots[slot];
    } else if (!admit(frame, ref, object, slot, order, false)) {
      return 0;
    }
    List<ThreadState.Store> buffer = current.thread.buffer;
    for (int i = buffer.size() - 1; i >= 0; i--) {
      if (buffer.get(i).ref() == ref && buffer.get(i).slot() == slot) {
        return buffer.get(i).value();
      }
    }
    learn(
        object.clock(slot),
        frame.isIn(Zone.CONCURRENT) && order == MemoryOrder.OPAQUE ? MemoryOrder.ORDERED : order);
    return object.slots[slot];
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
    } else if (order == MemoryOrder.PLAIN && !frame.method.isWatched) {
      object = put(ref, slot, value);
      if (standsForFence(frame, value)) {
        object.release(slot, released(MemoryOrder.ORDERED));
      }
    } else if ((order == MemoryOrder.OPAQUE || order == MemoryOrder.ORDERED)
        && !frame.isIn(Zone.CONCURRENT)) {
      delay(frame, ref, object, slot, order, value);
    } else if (admit(frame, ref, object, slot, order, true)) {
      if (order != MemoryOrder.PLAIN || isBuffered(ref, slot)) {
        drain();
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

  /** The first half of a read-modify-write: gives the current value, with the read's ordering. */
  public long claim(Frame frame, Action action, long ref, int slot, MemoryOrder order) {
    if (isWatched(heap.get(ref))) {
      if (!current.pay(frame, action, ref, slot)) {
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
      learn(current.thread.pending, MemoryOrder.ORDERED);
    }
    if (releases) {
      current.thread.fenced = released(MemoryOrder.ORDERED);
    }
  }

  public void drain() {
    while (!current.thread.buffer.isEmpty()) {
      land();
    }
  }

  /** Lets the thread's oldest delayed store be seen. */
  public void land() {
    List<ThreadState.Store> buffer = current.thread.buffer;
    ThreadState.Store store = buffer.get(0);
    current.thread.buffer = List.copyOf(buffer.subList(1, buffer.size()));
    Obj object = heap.edit(store.ref());
    object.slots[store.slot()] = store.value();
    object.release(store.slot(), store.clock());
    if (current.observer != null) {
      current.observer.delayed(current.number, store, true);
    }
  }

  private boolean isWatched(Obj object) {
    return object.scope == Scope.SHARED && !current.alone;
  }

  private boolean isBuffered(long ref, int slot) {
    return !current.thread.buffer.isEmpty()
        && current.thread.buffer.stream().anyMatch(s -> s.ref() == ref && s.slot() == slot);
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
      Frame frame, long ref, Obj object, int slot, MemoryOrder order, boolean writes) {
    Origin origin = object.origin;
    if (current.thread.isOptimistic
        && order == MemoryOrder.PLAIN
        && !writes
        && (origin.racy & origin.bit(slot)) == 0) {
      origin.racy |= origin.bit(slot);
      throw new Outdated();
    }
    if (order != MemoryOrder.PLAIN || ((origin.racy & origin.bit(slot)) != 0 && !bulk)) {
      if (!current.pay(frame, writes ? Action.WRITE : Action.READ, ref, slot)) {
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
    if (current.thread.buffer.size() == BUFFER_SIZE) {
      if (!current.pay(frame, Action.OTHER, ref, slot)) {
        return;
      }
      land();
    }
    // As a call's first action, the store must still get its chance to land before the next.
    current.spendCredit();
    current.record(Action.WRITE, ref, slot);
    current.tally.weakAccesses = true;
    object.origin.written |= object.origin.bit(slot);
    checkAtomic(frame, ref, slot, true);
    heap.spread(Scope.SHARED, value);
    var store = new ThreadState.Store(ref, slot, value, released(order), frame.site());
    List<ThreadState.Store> buffer = new ArrayList<>(current.thread.buffer);
    buffer.add(store);
    current.thread.buffer = buffer;
    if (current.observer != null) {
      current.observer.delayed(current.number, store, false);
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
