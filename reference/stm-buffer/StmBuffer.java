import java.util.ArrayList;
import java.util.List;

/**
 * A ring of transactional slots.
 *
 * <p>A slot is null while it is free, so no count is needed, and a producer and a consumer conflict
 * only when they want the same slot. The list of slots never changes after construction.
 */
public class StmBuffer<T> {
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

  /** Moves an end on, and gives the slot that it was at. */
  private Stm.Ref<T> advance(Stm.Ref<Integer> end) {
    int index = end.get();
    end.set((index + 1) % slots.size());
    return slots.get(index);
  }
}
