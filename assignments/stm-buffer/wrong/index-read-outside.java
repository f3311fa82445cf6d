// expect: deadlock
// take reads the head before its transaction, so it may wait for a slot that is no longer the first.
import java.util.ArrayList;
import java.util.List;

class StmBuffer<T> {
  private final List<Stm.Ref<T>> slots = new ArrayList<>();
  private final Stm.Ref<Integer> head = new Stm.Ref<>(0);
  private final Stm.Ref<Integer> tail = new Stm.Ref<>(0);

  public StmBuffer(int capacity) {
    for (int i = 0; i < capacity; i++) {
      slots.add(new Stm.Ref<>(null));
    }
  }

  public void put(T item) {
    Stm.atomically(() -> {
      Stm.Ref<T> slot = advance(tail);
      if (slot.get() != null) {
        Stm.retry(); // this also undoes the advance
      }
      slot.set(item);
    });
  }

  public T take() {
    Stm.Ref<T> slot = slots.get(head.get());
    return Stm.atomically(() -> {
      advance(head);
      T item = slot.get();
      if (item == null) {
        Stm.retry();
      }
      slot.set(null);
      return item;
    });
  }

  private Stm.Ref<T> advance(Stm.Ref<Integer> end) {
    int index = end.get();
    end.set((index + 1) % slots.size());
    return slots.get(index);
  }
}
