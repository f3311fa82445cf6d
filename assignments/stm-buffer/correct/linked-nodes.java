/** A linked list with a count, built from small transactions that nest. */
class LinkedBuffer {
  private static class Node {
    int value;
    Stm.Ref<Node> next = new Stm.Ref<>(null);
  }

  private final Stm.Ref<Node> first = new Stm.Ref<>(new Node());
  private final Stm.Ref<Node> last = new Stm.Ref<>(first.get());
  private final Stm.Ref<Integer> room = new Stm.Ref<>(0);

  LinkedBuffer(int capacity) {
    room.set(capacity);
  }

  private void addRoom(int change) {
    Stm.atomically(() -> {
      room.set(room.get() + change);
      if (room.get() < 0) {
        Stm.retry();
      }
    });
  }

  void put(int value) {
    Node node = new Node();
    node.value = value;
    Stm.atomically(() -> {
      addRoom(-1);
      last.get().next.set(node);
      last.set(node);
    });
  }

  int take() {
    return Stm.atomically(() -> {
      Node node = first.get().next.get();
      if (node == null) {
        Stm.retry();
      }
      first.set(node);
      addRoom(1);
      return node.value;
    });
  }
}
