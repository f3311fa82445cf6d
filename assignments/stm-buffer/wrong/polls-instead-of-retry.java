// expect: wrong-algorithm
// take spins until there is an item.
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
    while (true) {
      T taken = Stm.atomically(() -> {
        T item = slots.get(head.get()).get();
        if (item != null) {
          advance(head).set(null);
        }
        return item;
      });
      if (taken != null) {
        return taken;
      }
      Thread.yield();
    }
  }

  private Stm.Ref<T> advance(Stm.Ref<Integer> end) {
    int index = end.get();
    end.set((index + 1) % slots.size());
    return slots.get(index);
  }
}
