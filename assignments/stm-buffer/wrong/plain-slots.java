// expect: data-race
// The indices are transactional, but the items are in a plain array.
class StmBuffer<T> {
  private final Object[] slots;
  private final Stm.Ref<Integer> head = new Stm.Ref<>(0);
  private final Stm.Ref<Integer> count = new Stm.Ref<>(0);

  public StmBuffer(int capacity) {
    slots = new Object[capacity];
  }

  public void put(T item) {
    Stm.atomically(() -> {
      if (count.get() == slots.length) {
        Stm.retry();
      }
      slots[(head.get() + count.get()) % slots.length] = item;
      count.set(count.get() + 1);
    });
  }

  @SuppressWarnings("unchecked")
  public T take() {
    return Stm.atomically(() -> {
      if (count.get() == 0) {
        Stm.retry();
      }
      T item = (T) slots[head.get()];
      head.set((head.get() + 1) % slots.length);
      count.set(count.get() - 1);
      return item;
    });
  }
}
