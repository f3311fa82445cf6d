package lockmark.machine.run;

import java.util.ArrayList;
import java.util.List;
import lockmark.machine.code.Field;
import lockmark.machine.code.Origin;
import lockmark.machine.code.Realm;
import lockmark.machine.state.Clocks;
import lockmark.machine.state.Frame;
import lockmark.machine.state.Obj;
import lockmark.machine.state.Ref;
import lockmark.machine.state.State;
import lockmark.machine.state.Strand;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes under the memory model.
 *
 * <p>Volatile accesses are sequentially consistent. A release or opaque store waits in its thread's
 * buffer, in order, until the scheduler lets it land or the thread makes a volatile store or a
 * read-modify-write; that is x86's ordering. Plain accesses take effect at once and are checked for
 * races, since a program without races cannot tell the difference.
 *
 * <p>A method that finds no credit sets {@link Turn#stopped} and has no effect.
 */
final class Memory {
  private static final int BUFFER_SIZE = 4;

  private final Turn turn;
  private final Heap heap;
  private final Races races;
  private final boolean plainModes;

  Memory(Turn turn, Heap heap) {
    this.turn = turn;
    this.heap = heap;
    races = new Races(turn);
    plainModes = turn.classes.survey().usesPlainModes();
  }

  /** A field or, if {@code field} is null, an array cell, as bytecode reads it. */
  long load(Frame frame, long ref, Obj object, int slot, @Nullable Field field) {
    if (!object.shared || turn.alone || frame.method.realm == Realm.MODEL) {
      return object.slots[slot];
    } else if (field == null || field.isVolatile() || !(field.isExempt() || field.isConstant())) {
      return read(
          frame, ref, slot, field != null && field.isVolatile() ? Order.VOLATILE : Order.PLAIN);
    } else if (!field.isExempt()) {
      races.checkConstant(ref, object, slot, frame.site());
    }
    return object.slots[slot];
  }

  /** A field or an array cell, as bytecode writes it. */
  void store(Frame frame, long ref, int slot, @Nullable Field field, long value) {
    if (frame.method.realm == Realm.MODEL
        || (field != null && field.isExempt() && !field.isVolatile())) {
      put(ref, slot, value);
    } else {
      write(
          frame,
          ref,
          slot,
          field != null && field.isVolatile() ? Order.VOLATILE : Order.PLAIN,
          value);
    }
  }

  long read(Frame frame, long ref, int slot, Order order) {
    Obj object = heap.get(ref);
    if (isWatched(object)) {
      if (!admit(frame, ref, object, slot, order, false)) {
        return 0;
      }
      List<Strand.Store> buffer = turn.strand.buffer;
      for (int i = buffer.size() - 1; i >= 0; i--) {
        if (buffer.get(i).ref() == ref && buffer.get(i).slot() == slot) {
          return buffer.get(i).value();
        }
      }
      learn(object.clock(slot), order);
    }
    return object.slots[slot];
  }

  void write(Frame frame, long ref, int slot, Order order, long value) {
    Obj object = heap.get(ref);
    if (!isWatched(object)) {
      put(ref, slot, value);
      if (!turn.alone && order == Order.PLAIN && !object.shared) {
        heap.edit(ref).initialized = races.access(true, false, frame.site());
      }
    } else if (order == Order.OPAQUE || order == Order.ORDERED) {
      delay(frame, ref, object, slot, order, value);
    } else if (admit(frame, ref, object, slot, order, true)) {
      if (order == Order.VOLATILE || isBuffered(ref, slot)) {
        drain();
      }
      put(ref, slot, value);
      if (order == Order.VOLATILE) {
        heap.edit(ref).release(slot, released(order));
      }
    }
  }

  /** The first half of a read-modify-write: gives the current value, with the read's ordering. */
  long claim(Frame frame, long ref, int slot, Order order) {
    if (isWatched(heap.get(ref))) {
      if (!turn.pay(frame)) {
        return 0;
      }
      drain();
      turn.touch(ref, slot, true);
      turn.step.readModifyWrite = true;
      turn.tally.weakAccesses |= order != Order.VOLATILE;
      learn(heap.get(ref).clock(slot), order);
      checkAtomic(frame, ref, slot, false);
    }
    return heap.get(ref).slots[slot];
  }

  /** The second half, if the operation does write. */
  void commit(Frame frame, long ref, int slot, Order order, long value) {
    put(ref, slot, value);
    Obj object = heap.edit(ref);
    if (isWatched(object)) {
      object.origin.written |= object.origin.bit(slot);
      checkAtomic(frame, ref, slot, true);
      object.release(slot, released(order));
    }
  }

  /** The harness's own plain access, which has no instruction. */
  void touchData(long ref, int slot, boolean writes) {
    races.check(ref, heap.get(ref), slot, writes, false, null);
  }

  /** Taking a lock or a permit that the object models. */
  void acquire(long ref) {
    drain();
    turn.touch(ref, 0, true);
    learn(heap.get(ref).clock(0), Order.VOLATILE);
  }

  void release(long ref) {
    drain();
    turn.touch(ref, 0, true);
    if (!turn.alone) {
      heap.edit(ref).release(0, released(Order.VOLATILE));
    }
  }

  void fence(boolean acquires, boolean releases) {
    if (acquires) {
      learn(turn.strand.pending, Order.ORDERED);
    }
    if (releases) {
      turn.strand.fenced = released(Order.ORDERED);
    }
  }

  void drain() {
    while (!turn.strand.buffer.isEmpty()) {
      land();
    }
  }

  /** Lets the thread's oldest delayed store be seen. */
  void land() {
    List<Strand.Store> buffer = turn.strand.buffer;
    Strand.Store store = buffer.get(0);
    turn.strand.buffer = List.copyOf(buffer.subList(1, buffer.size()));
    Obj object = heap.edit(store.ref());
    object.slots[store.slot()] = store.value();
    object.release(store.slot(), store.clock());
    if (turn.observer != null) {
      turn.observer.delayed(turn.thread, store, true);
    }
  }

  private boolean isWatched(Obj object) {
    return object.shared && !turn.alone;
  }

  private boolean isBuffered(long ref, int slot) {
    return !turn.strand.buffer.isEmpty()
        && turn.strand.buffer.stream().anyMatch(s -> s.ref() == ref && s.slot() == slot);
  }

  private void put(long ref, int slot, long value) {
    Obj object = heap.edit(ref);
    object.slots[slot] = value;
    if (object.shared || Ref.isPermanent(ref)) {
      heap.publish(value);
    }
  }

  /** Pays for the access if others can see it, and checks it for a race. */
  private boolean admit(Frame frame, long ref, Obj object, int slot, Order order, boolean writes) {
    Origin origin = object.origin;
    if (order != Order.PLAIN || (origin.racy & origin.bit(slot)) != 0) {
      if (!turn.pay(frame)) {
        return false;
      }
      turn.touch(ref, slot, writes);
    } else if (turn.observer != null) {
      turn.observer.touched(turn.thread, ref, slot, writes, false);
    }
    if (writes) {
      origin.written |= origin.bit(slot);
    }
    if (order == Order.PLAIN) {
      if (!frame.method.owner.racesOnPurpose) {
        races.check(ref, object, slot, writes, false, frame.site());
      }
    } else {
      turn.tally.weakAccesses |= order != Order.VOLATILE;
      if (plainModes) {
        learn(object.clock(slot), writes ? Order.PLAIN : order);
      }
      checkAtomic(frame, ref, slot, writes);
    }
    return true;
  }

  private void checkAtomic(Frame frame, long ref, int slot, boolean writes) {
    if (plainModes) {
      races.check(ref, heap.get(ref), slot, writes, true, frame.site());
    }
  }

  /** Nobody can see a store enter the buffer, so that is free until the buffer is full. */
  private void delay(Frame frame, long ref, Obj object, int slot, Order order, long value) {
    if (turn.strand.buffer.size() == BUFFER_SIZE) {
      if (!turn.pay(frame)) {
        return;
      }
      land();
    }
    // As a call's first action, the store must still get its chance to land before the next.
    turn.spendCredit();
    turn.tally.weakAccesses = true;
    object.origin.written |= object.origin.bit(slot);
    checkAtomic(frame, ref, slot, true);
    heap.publish(value);
    var store = new Strand.Store(ref, slot, value, released(order), frame.site());
    List<Strand.Store> buffer = new ArrayList<>(turn.strand.buffer);
    buffer.add(store);
    turn.strand.buffer = buffer;
    if (turn.observer != null) {
      turn.observer.delayed(turn.thread, store, false);
    }
    if (turn.thread >= State.BUFFERED_THREADS) {
      drain();
    }
  }

  private void learn(int[] clock, Order order) {
    Strand strand = turn.strand;
    if (order.synchronizes()) {
      strand.clock = Clocks.join(strand.clock, clock);
    } else if (order == Order.OPAQUE) {
      strand.pending = Clocks.join(strand.pending, clock);
    }
  }

  /** What a store of this strength hands on. After a release the thread is in a new epoch. */
  private int[] released(Order order) {
    Strand strand = turn.strand;
    if (!order.synchronizes()) {
      return strand.fenced;
    }
    int[] clock = strand.clock;
    strand.clock = Clocks.advanced(clock, turn.thread);
    strand.unreleased = 0;
    return clock;
  }
}
