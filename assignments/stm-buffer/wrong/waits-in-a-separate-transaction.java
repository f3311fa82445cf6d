// expect: not-linearizable
// put waits for room in one transaction, and uses it in another.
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
      if (slots.get(tail.get()).get() != null) {
        Stm.retry();
      }
    });
    Stm.atomically(() -> advance(tail).set(item));
  }

  public T take() {
    return Stm.atomically(() -> {
      Stm.Ref<T> slot = advance(head);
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
