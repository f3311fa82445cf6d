package lockmark.machine.memory;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import lockmark.machine.state.Obj;
import lockmark.machine.state.ThreadState;
import lockmark.machine.step.CurrentStep;
import org.jspecify.annotations.Nullable;

/**
 * The running thread's stores that others cannot see yet. They land in order, except that an opaque
 * store may overtake those to other locations, unless a fence lies between them.
 */
final class StoreBuffer {
  static final int SIZE = 4;

  private final CurrentStep current;
  private final Heap heap;
  private final StaleValues stale;

  StoreBuffer(CurrentStep current, Heap heap, StaleValues stale) {
    this.current = current;
    this.heap = heap;
    this.stale = stale;
  }

  void add(ThreadState.Store store) {
    List<ThreadState.Store> buffer = new ArrayList<>(current.thread.buffer);
    buffer.add(store);
    current.thread.buffer = buffer;
    stale.forget(store.ref(), store.slot());
    if (current.observer != null) {
      current.observer.delayed(current.number, store, false);
    }
  }

  /** The thread's own latest store to the slot, if that has not landed. */
  ThreadState.@Nullable Store latest(long ref, int slot) {
    List<ThreadState.Store> buffer = current.thread.buffer;
    for (int i = buffer.size() - 1; i >= 0; i--) {
      if (buffer.get(i).isAt(ref, slot)) {
        return buffer.get(i);
      }
    }
    return null;
  }

  /** No later store may overtake those that are waiting now. */
  void fence() {
    current.thread.fencedStores = current.thread.buffer.size();
  }

  void drain() {
    while (!current.thread.buffer.isEmpty()) {
      land(0);
    }
  }

  /** Lets the oldest store be seen, or by the step's choice, one that overtakes it. */
  void landChosen() {
    List<ThreadState.Store> buffer = current.thread.buffer;
    int[] ready =
        IntStream.range(0, buffer.size())
            .filter(i -> i == 0 || (current.state.spuriousLeft > 0 && mayOvertake(buffer, i)))
            .toArray();
    int chosen = ready[current.choose(ready.length)];
    if (chosen > 0) {
      current.state.spuriousLeft--;
      current.step.spurious = true;
      current.step.reordered = true;
    }
    ThreadState.Store store = buffer.get(chosen);
    current.step.site = store.site();
    current.step.ref = store.ref();
    current.step.slot = store.slot();
    current.step.wrote = true;
    land(chosen);
  }

  private boolean mayOvertake(List<ThreadState.Store> buffer, int index) {
    ThreadState.Store store = buffer.get(index);
    return store.kind() == ThreadState.Store.Kind.OPAQUE
        && current.thread.fencedStores == 0
        && buffer.subList(0, index).stream()
            .noneMatch(older -> older.isAt(store.ref(), store.slot()));
  }

  void land(int index) {
    List<ThreadState.Store> rest = new ArrayList<>(current.thread.buffer);
    ThreadState.Store store = rest.remove(index);
    current.thread.buffer = List.copyOf(rest);
    current.thread.fencedStores = Math.max(0, current.thread.fencedStores - 1);
    Obj object = heap.edit(store.ref());
    stale.overwriting(store.ref(), object, store.slot(), store.site());
    object.slots[store.slot()] = store.value();
    object.release(store.slot(), store.clock());
    if (current.observer != null) {
      current.observer.delayed(current.number, store, true);
    }
  }
}
