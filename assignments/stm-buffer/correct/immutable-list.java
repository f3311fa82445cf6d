import java.util.ArrayList;
import java.util.List;

/** One ref holds a list, which is replaced and never changed. */
class ListBuffer<E> {
  private final Stm.Ref<List<E>> contents = new Stm.Ref<>(List.of());
  private final int limit;

  ListBuffer(int limit) {
    this.limit = limit;
  }

  void put(E element) {
    Stm.atomically(() -> {
      List<E> longer = new ArrayList<>(contents.get());
      longer.add(element);
      contents.set(longer);
      if (longer.size() > limit) {
        Stm.retry();
      }
    });
  }

  E take() {
    List<E> before = Stm.atomically(() -> {
      List<E> list = contents.get();
      if (list.isEmpty()) {
        Stm.retry();
      }
      contents.set(new ArrayList<>(list.subList(1, list.size())));
      return list;
    });
    return before.get(0);
  }
}
